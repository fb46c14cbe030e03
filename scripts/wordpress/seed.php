<?php
/**
 * The throwaway site's content.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

/**
 * Paints a boat at sea, and adds it to the Media Library.
 *
 * @param int $number From 1 to 8. It stands on the sail.
 */
function seed_picture( int $number ): int {
	$skies  = array( 0xbfe0f2, 0xf7d9b0, 0xf2b8b0, 0xcfc6ec, 0xbfe8d9, 0xf5e9b0, 0x9fbbe0, 0xe8c2dc );
	$canvas = imagecreatetruecolor( 1200, 800 );
	imageantialias( $canvas, true );
	imagefill( $canvas, 0, 0, $skies[ $number - 1 ] );
	imagefilledellipse( $canvas, 135 * $number, 190, 150, 150, 0xfffaf0 );
	imagefilledrectangle( $canvas, 0, 560, 1200, 800, 0x1d4e6e + 0x030706 * $number );
	imagefilledpolygon( $canvas, array( 380, 520, 820, 520, 750, 610, 450, 610 ), 0x26303b );
	imagefilledpolygon( $canvas, array( 520, 500, 520, 130, 800, 500 ), 0xffffff );
	foreach ( glob( get_theme_root() . '/twentytwentythree/assets/fonts/inter/*.ttf' ) as $font ) {
		imagettftext( $canvas, 110, 0, 555, 465, 0x26303b, $font, (string) $number );
	}

	$file = wp_upload_dir()['path'] . "/boat-$number.jpg";
	imagejpeg( $canvas, $file, 90 );
	$id = wp_insert_attachment(
		array(
			'post_mime_type' => 'image/jpeg',
			'post_title'     => "Boat $number",
			'meta_input'     => array( '_wp_attachment_image_alt' => "Boat $number" ),
		),
		$file
	);
	wp_update_attachment_metadata( $id, wp_generate_attachment_metadata( $id, $file ) );
	return $id;
}

/**
 * Adds an author and eight posts, "Voyage 1" the newest, and gives their pictures' ids and addresses.
 *
 * @param string $password The author's password.
 */
function seed( string $password ): array {
	wp_delete_post( 1, true );
	wp_update_user(
		array(
			'ID'   => wp_create_user( 'author', $password ),
			'role' => 'author',
		)
	);
	$category = wp_create_category( 'Voyages' );
	$pictures = array();
	foreach ( range( 1, 8 ) as $number ) {
		$picture = seed_picture( $number );
		$post    = array(
			'post_title'    => "Voyage $number",
			'post_content'  => str_repeat( 'A day at sea. ', 2 + $number % 3 ),
			'post_status'   => 'publish',
			'post_author'   => 1,
			'post_category' => array( $category ),
			'post_date'     => sprintf( '2024-01-%02d 12:00:00', 20 - $number ),
		);
		set_post_thumbnail( wp_insert_post( $post ), $picture );
		$pictures[] = array(
			'id'  => $picture,
			'url' => wp_get_attachment_image_url( $picture, 'large' ),
		);
	}
	return $pictures;
}
