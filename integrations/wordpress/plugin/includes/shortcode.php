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

	$items = do_shortcode( shortcode_unautop( mend_paragraphs( $content ) ) );
	$notes = implode( '', array_map( __NAMESPACE__ . '\note_for_editors', $problems ) );
	return '<div' . $class . carousel_attributes( $settings ) . ">$items</div>$notes";
}

/**
 * The settings that a shortcode asks for, and a message for each word that had to be passed over.
 *
 * @param array $words The shortcode's attributes. A bare word, such as `loop`, has a number for its key.
 */
function read_shortcode_words( array $words ): array {
	$fields   = array_diff_key( schema()['fields'], array( 'on' => true ) );
	$keys     = array_combine( array_map( 'strtolower', array_keys( $fields ) ), array_keys( $fields ) );
	$settings = default_settings();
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
			$value            = read_typed( $fields[ $key ], $text );
			$settings[ $key ] = $value ?? $settings[ $key ];
			if ( null === $value ) {
				$problems[] = describe_bad_value( $fields[ $key ], $name, $text );
			}
		}
	}
	return array( $settings, $problems );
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
