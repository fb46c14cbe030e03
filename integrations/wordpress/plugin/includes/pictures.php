<?php
/**
 * Tells the lightbox where each picture's full file is.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a link leads to a picture's own file or attachment page, which the lightbox stands in for.
 *
 * @param string $link An address.
 * @param int    $id   The picture's attachment.
 */
function leads_to_picture( string $link, int $id ): bool {
	$own = array( get_attachment_link( $id ), wp_get_attachment_url( $id ), wp_get_original_image_url( $id ) );
	// A saved link may be from before the permalinks changed.
	return in_array( $link, $own, true ) || url_to_postid( $link ) === $id;
}

/**
 * Gives each picture from the Media Library its `data-freighter-full`. One that links elsewhere keeps its link.
 *
 * @param string $html A carousel.
 */
function name_full_pictures( string $html ): string {
	$picture = '/(?<before>(?:<a\s[^>]*?\bhref=(["\'])(?<link>[^>]*?)\2[^>]*>\s*)?<img)(?![^>]*data-freighter-full)(?=[^>]*\bwp-image-(?<id>\d+))/i';
	$name    = static function ( array $found ): string {
		$id   = (int) $found['id'];
		$full = wp_get_attachment_image_url( $id, 'full' );
		$link = html_entity_decode( $found['link'] );
		if ( ! $full || ( $link && ! leads_to_picture( $link, $id ) ) ) {
			return $found[0];
		}
		return sprintf( '%s data-freighter-full="%s"', $found['before'], esc_url( $full ) );
	};
	return preg_replace_callback( $picture, $name, $html ) ?? $html;
}
