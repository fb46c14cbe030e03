<?php
/**
 * Reads the site-wide selectors, as they are typed or pasted.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

/**
 * The lines that are not blank.
 *
 * @param string $text Selectors, one to a line.
 */
function selector_lines( string $text ): array {
	$lines = array_map( static fn( string $line ): string => trim( $line, ", \t\r" ), explode( "\n", $text ) );
	return array_values( array_filter( $lines, 'strlen' ) );
}

/**
 * Puts each rule's selector in place of the rule, for someone who pastes the whole of what the finder gave.
 * Its comment is dropped, and so is the tag that loads the script, since the plugin does that.
 *
 * @param string $text What was typed or pasted.
 */
function unwrap_rules( string $text ): string {
	$tag    = '#<!--.*?-->|<(script|template|link)\b((?:"[^"]*"|\'[^\']*\'|[^>"\'])*)>(?:\s*</\1>)?#is';
	$unwrap = static function ( array $found ): string {
		if ( preg_match( '#\bdata-freighter-for\s*=\s*(["\'])(.*?)\1#is', $found[2] ?? '', $rule ) ) {
			return "\n" . preg_replace( '/\s*\n\s*/', ' ', html_entity_decode( $rule[2], ENT_QUOTES ) ) . "\n";
		}
		return isset( $found[1] ) && false === stripos( $found[0], 'freighter' ) ? $found[0] : '';
	};
	return preg_replace_callback( $tag, $unwrap, $text ) ?? $text;
}

/**
 * The selector with each escape, string and closed bracket replaced by a `%`.
 *
 * @param string $selector A CSS selector.
 */
function selector_outline( string $selector ): string {
	$outline = preg_replace( '/\\\\[0-9a-f]{1,6} ?|\\\\.|"[^"]*"|\'[^\']*\'/i', '%', $selector );
	do {
		$outline = preg_replace( '/\([^()\[\]]*\)|\[[^()\[\]]*\]/', '%', $outline, -1, $count );
	} while ( $count );
	return $outline;
}

/**
 * Whether a line looks like a selector that names something. The browser has the last word.
 *
 * @param string $selector A line of the setting.
 */
function is_usable_selector( string $selector ): bool {
	foreach ( explode( ',', selector_outline( $selector ) ) as $part ) {
		$is_broken = preg_match( '/[<{}()\[\];"\'\/@=]|^\s*[>+~]|[>+~]\s*$|[.#](?![a-z_%\x80-\xff-])/i', $part );
		// A bare word is a class without its dot, or a tag that would take in the whole site.
		if ( $is_broken || ! preg_match( '/[.#%]/', $part ) ) {
			return false;
		}
	}
	return true;
}
