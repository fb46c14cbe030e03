<?php
/**
 * Keeps the throwaway site from asking anything of the outside world, from the server or from the browser.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

add_filter( 'pre_http_request', static fn(): WP_Error => new WP_Error( 'offline', 'This site is offline.' ) );
add_filter( 'pre_wp_mail', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
