<?php
/**
 * Lets a browser keep WordPress's own scripts, styles and fonts, for which PHP's server names no lifetime.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

return ( static function (): bool {
	$types = array(
		'js'    => 'text/javascript',
		'css'   => 'text/css',
		'woff2' => 'font/woff2',
	);
	$path  = $_SERVER['SCRIPT_NAME'];
	$type  = $types[ pathinfo( $path, PATHINFO_EXTENSION ) ] ?? null;
	$file  = $_SERVER['DOCUMENT_ROOT'] . $path;
	if ( ! $type || ! preg_match( '#^/wp-(admin|includes|content/themes)/#', $path ) || ! is_file( $file ) ) {
		return false;
	}
	header( "Content-Type: $type; charset=utf-8" );
	header( 'Cache-Control: max-age=3600' );
	readfile( $file );
	return true;
} )();
