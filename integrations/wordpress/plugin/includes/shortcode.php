<?php
/**
 * The [freighter] shortcode, for the classic editor.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

add_action( 'init', __NAMESPACE__ . '\add_carousel_shortcode' );

/**
 * Registers the shortcode.
 */
function add_carousel_shortcode(): void {
	add_shortcode( 'freighter', __NAMESPACE__ . '\render_shortcode' );
}

/**
 * Wraps the content in a carousel.
 *
 * @param array|string $words   The shortcode's attributes. Before WordPress 6.5, none is an empty string.
 * @param string|null  $content What stands between its two tags.
 */
function render_shortcode( $words, ?string $content = null ): string {
	if ( '' === trim( (string) $content ) ) {
		return note_for_editors( __( 'Put the items between [freighter] and [/freighter].', 'freighter' ) );
	}
	$words = is_array( $words ) ? $words : array();
	$class = isset( $words['class'] ) ? sprintf( ' class="%s"', esc_attr( $words['class'] ) ) : '';
	unset( $words['class'] );
	list( $settings, $problems ) = read_shortcode_words( $words );

	$items = render_items( shortcode_unautop( mend_paragraphs( $content ) ) );
	$notes = implode( '', array_map( __NAMESPACE__ . '\note_for_editors', $problems ) );
	return as_carousel( "<div$class>$items</div>", with_gallery_columns( $settings, $items ) ) . $notes;
}

/**
 * A block theme has no styles for the classic gallery, and stacks it. There its columns fill the counts left blank.
 *
 * @param array  $settings A carousel's settings.
 * @param string $items    Its HTML.
 */
function with_gallery_columns( array $settings, string $items ): array {
	if ( ! wp_is_block_theme() || ! preg_match( '/^<div [^>]*\bgallery-columns-([1-9]\d?)\b/', $items, $found ) ) {
		return $settings;
	}
	$settings['phone']   ??= min( 2, (int) $found[1] );
	$settings['tablet']  ??= (int) $found[1];
	$settings['desktop'] ??= (int) $found[1];
	$settings['gap']     ??= 16;
	return $settings;
}

/**
 * Runs the shortcodes inside ours, so that a gallery's pictures suit a carousel.
 *
 * @param string $content What stands between the shortcode's tags.
 */
function render_items( string $content ): string {
	// A gallery's own default is the 150 px thumbnail, far smaller than a place in the row.
	$enlarge = static fn( array $used, array $defaults, $given ): array => isset( $given['size'] ) ? $used : array( 'size' => 'large' ) + $used;
	// The editor gives every other picture this class, and the lightbox finds the full file by it.
	$identify = static function ( array $attributes, $picture ): array {
		$attributes['class'] = trim( ( $attributes['class'] ?? '' ) . ( $picture ? " wp-image-$picture->ID" : '' ) );
		return $attributes;
	};
	add_filter( 'shortcode_atts_gallery', $enlarge, 10, 3 );
	add_filter( 'wp_get_attachment_image_attributes', $identify, 10, 2 );
	$items = do_shortcode( $content );
	remove_filter( 'shortcode_atts_gallery', $enlarge );
	remove_filter( 'wp_get_attachment_image_attributes', $identify );
	return $items;
}

/**
 * The settings that a shortcode asks for, and a message for each word that had to be passed over.
 *
 * @param array $words The shortcode's attributes. A bare word, such as `loop`, has a number for its key.
 */
function read_shortcode_words( array $words ): array {
	$design   = array(
		'type'    => 'choice',
		'choices' => schema()['designs'],
	);
	$fields   = array_diff_key( schema()['fields'], array( 'on' => true ) ) + compact( 'design' );
	$keys     = array_combine( array_map( 'strtolower', array_keys( $fields ) ), array_keys( $fields ) );
	$given    = array();
	$problems = array();
	foreach ( $words as $name => $text ) {
		if ( is_int( $name ) ) {
			list( $name, $text ) = array( $text, 'yes' );
		}
		$key = $keys[ strtolower( str_replace( array( '-', '_' ), '', $name ) ) ] ?? null;
		if ( null === $key ) {
			/* translators: %s: a word in the shortcode. */
			$problems[] = sprintf( __( '“%s” is not a setting.', 'freighter' ), $name );
		} elseif ( '' !== $text ) {
			$given[ $key ] = read_typed( $fields[ $key ], $text );
			if ( null === $given[ $key ] ) {
				$problems[] = describe_bad_value( $fields[ $key ], $name, $text );
			}
		}
	}
	return array( complete_settings( array_filter( $given, 'is_scalar' ) ), $problems );
}

/**
 * Fills in what a shortcode leaves unsaid, from its design and from the defaults.
 *
 * @param array $given The settings that it names, and its `design`.
 */
function complete_settings( array $given ): array {
	$design  = schema()['designs'][ $given['design'] ?? '' ] ?? array();
	$implied = isset( $given['dotsLook'] ) ? array( 'dots' => true ) : array();
	unset( $given['design'] );
	return array_merge( default_settings(), $design, $implied, $given );
}

/**
 * WordPress adds paragraphs and line breaks before it runs shortcodes, and the shortcode's tags cut through them.
 *
 * @param string $content What stands between the shortcode's tags.
 */
function mend_paragraphs( string $content ): string {
	preg_match_all( '#</?p(?=[\s>])#', $content, $found );
	$start   = '</p' === reset( $found[0] ) ? '<p>' : '';
	$end     = '<p' === end( $found[0] ) ? '</p>' : '';
	$trimmed = preg_replace( '#^\s*<br\s*/?>|<br\s*/?>\s*$#', '', $content );
	return trim( preg_replace( '#<p>\s*</p>#', '', $start . $trimmed . $end ) );
}

/**
 * A message on the page itself, for those who can put it right. Visitors get nothing.
 *
 * @param string $message Plain text.
 */
function note_for_editors( string $message ): string {
	$post = get_post();
	if ( ! $post || ! current_user_can( 'edit_post', $post->ID ) ) {
		return '';
	}
	/* translators: %s: what is wrong with the shortcode. */
	$note = sprintf( __( 'Freighter: %s Visitors do not see this note.', 'freighter' ), $message );
	return '<p><em>' . esc_html( $note ) . '</em></p>';
}
