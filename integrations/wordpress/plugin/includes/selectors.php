<?php
/**
 * Site-wide selectors: which can be used, and which may match a page.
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
 *
 * @param string $text What was typed or pasted.
 */
function unwrap_rules( string $text ): string {
	$rule     = '#<(script|template)\b[^<]*?\bdata-freighter-for=(["\'])(.*?)\2[^<]*</\1>#s';
	$selector = static fn( array $found ): string => html_entity_decode( $found[3], ENT_QUOTES );
	return preg_replace_callback( $rule, $selector, $text ) ?? $text;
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

/**
 * The classes and ids in a page, as the keys `.name` and `#name`.
 *
 * @param string $html A page.
 */
function names_in_page( string $html ): array {
	preg_match_all( '/\s(class|id)\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|([^\s>]+))/i', $html, $found, PREG_SET_ORDER );
	$names = array();
	foreach ( $found as list( , $attribute, $value ) ) {
		$sign = 'id' === strtolower( $attribute ) ? '#' : '.';
		foreach ( preg_split( '/\s+/', $value ) as $name ) {
			$names[ $sign . $name ] = true;
		}
	}
	return $names;
}

/**
 * Whether a page has every class and id that a selector needs. It errs towards yes, which only costs a download.
 *
 * @param string $selector A CSS selector.
 * @param array  $names    The page's classes and ids.
 */
function may_match( string $selector, array $names ): bool {
	foreach ( explode( ',', selector_outline( $selector ) ) as $part ) {
		preg_match_all( '/[.#][\w\x80-\xff-]++(?!%)/', $part, $needed );
		if ( ! array_diff_key( array_flip( $needed[0] ), $names ) ) {
			return true;
		}
	}
	return false;
}
