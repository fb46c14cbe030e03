<?php
/**
 * Ready-made carousels for the inserter. They are core blocks, with the theme's fonts.
 *
 * @package Freighter
 */

declare( strict_types = 1 );

namespace Freighter;

defined( 'ABSPATH' ) || exit;

add_action( 'init', __NAMESPACE__ . '\register_patterns' );

/**
 * A block as the editor saves it.
 *
 * @param string $name       A core block's name.
 * @param array  $attributes Its attributes.
 * @param string $html       Its HTML.
 */
function saved_block( string $name, array $attributes, string $html ): string {
	return get_comment_delimited_block_content( "core/$name", $attributes, $html );
}

/**
 * The attribute that switches a block on, in one of the designs.
 *
 * @param string $design The design's name.
 */
function switched_on( string $design ): array {
	$switch = array(
		'version' => schema()['version'],
		'on'      => true,
	);
	return array( 'freighter' => $switch + schema()['designs'][ $design ] );
}

/**
 * Three Covers, each with a heading, a line and a button.
 */
function hero_pattern(): string {
	$slides = array(
		'#1d3557' => __( 'Say what you do best', 'freighter' ),
		'#22574b' => __( 'Show what is new', 'freighter' ),
		'#6d2e46' => __( 'Invite people to visit', 'freighter' ),
	);
	$line   = saved_block( 'paragraph', array(), '<p>' . esc_html__( 'Change these words, and give this slide a picture.', 'freighter' ) . '</p>' );
	// A classic theme may give buttons its own dark color, whatever is behind them.
	$look   = array(
		'style'     => array( 'color' => array( 'text' => '#ffffff' ) ),
		'className' => 'is-style-outline',
	);
	$link   = '<div class="wp-block-button is-style-outline"><a class="wp-block-button__link has-text-color wp-element-button" style="color:#ffffff">' . esc_html__( 'Learn more', 'freighter' ) . '</a></div>';
	$button = saved_block( 'buttons', array(), '<div class="wp-block-buttons">' . saved_block( 'button', $look, $link ) . '</div>' );
	$covers = '';
	foreach ( $slides as $color => $title ) {
		$heading = saved_block( 'heading', array(), '<h2 class="wp-block-heading">' . esc_html( $title ) . '</h2>' );
		$covers .= saved_block(
			'cover',
			array(
				'customOverlayColor' => $color,
				'isUserOverlayColor' => true,
				'minHeight'          => 480,
				'align'              => 'full',
				'layout'             => array( 'type' => 'constrained' ),
			),
			'<div class="wp-block-cover alignfull" style="min-height:480px"><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim" style="background-color:' . $color . '"></span><div class="wp-block-cover__inner-container">' . $heading . $line . $button . '</div></div>'
		);
	}
	return saved_block( 'group', switched_on( 'hero' ) + array( 'align' => 'full' ), '<div class="wp-block-group alignfull">' . $covers . '</div>' );
}

/**
 * Five cards, each with a quotation and a name.
 */
function testimonials_pattern(): string {
	$quotations = array(
		__( '“Put a customer’s own words here. One or two sentences are enough.”', 'freighter' ),
		__( '“Choose one that names the problem that you solved.”', 'freighter' ),
		__( '“A number, such as the days or the money saved, is easy to believe.”', 'freighter' ),
		__( '“Let someone say what it is like to work with you.”', 'freighter' ),
		__( '“End with the one that you are proudest of.”', 'freighter' ),
	);
	$style      = array(
		'color'   => array( 'background' => '#8080801a' ),
		'border'  => array( 'radius' => '12px' ),
		'spacing' => array( 'padding' => array_fill_keys( array( 'top', 'right', 'bottom', 'left' ), '28px' ) ),
	);
	$css        = 'border-radius:12px;background-color:#8080801a;padding-top:28px;padding-right:28px;padding-bottom:28px;padding-left:28px';
	$name       = saved_block( 'paragraph', array(), '<p><strong>' . esc_html__( 'Name, company', 'freighter' ) . '</strong></p>' );
	$cards      = '';
	foreach ( $quotations as $quotation ) {
		$words  = saved_block( 'paragraph', array(), '<p>' . esc_html( $quotation ) . '</p>' );
		$cards .= saved_block( 'group', compact( 'style' ), '<div class="wp-block-group has-background" style="' . $css . '">' . $words . $name . '</div>' );
	}
	return saved_block( 'group', switched_on( 'cards' ) + array( 'align' => 'wide' ), '<div class="wp-block-group alignwide">' . $cards . '</div>' );
}

/**
 * A Gallery of six stand-ins for logos.
 */
function logos_pattern(): string {
	$images = '';
	foreach ( range( 1, 6 ) as $number ) {
		$file = plugins_url( "assets/logos/$number.svg", PLUGIN_FILE );
		/* translators: %d: a number from 1 to 6. */
		$name = sprintf( __( 'Logo %d', 'freighter' ), $number );
		// phpcs:ignore PluginCheck.CodeAnalysis.ImageFunctions.NonEnqueuedImage -- It is a block's saved markup.
		$images .= saved_block( 'image', array(), sprintf( '<figure class="wp-block-image"><img src="%s" alt="%s"/></figure>', esc_url( $file ), esc_attr( $name ) ) );
	}
	$gallery = array(
		'columns'   => 6,
		'imageCrop' => false,
		'linkTo'    => 'none',
		'align'     => 'wide',
	);
	return saved_block( 'gallery', switched_on( 'logos' ) + $gallery, '<figure class="wp-block-gallery alignwide has-nested-images columns-6">' . $images . '</figure>' );
}

/**
 * Registers the patterns, under Carousels.
 */
function register_patterns(): void {
	register_block_pattern_category( 'freighter', array( 'label' => __( 'Carousels', 'freighter' ) ) );
	$patterns = array(
		'hero'         => array( __( 'Hero carousel', 'freighter' ), hero_pattern() ),
		'testimonials' => array( __( 'Testimonials carousel', 'freighter' ), testimonials_pattern() ),
		'logos'        => array( __( 'Logo carousel', 'freighter' ), logos_pattern() ),
	);
	$shared   = array(
		'categories' => array( 'freighter' ),
		'keywords'   => array( __( 'slider', 'freighter' ), __( 'slideshow', 'freighter' ) ),
	);
	foreach ( $patterns as $name => list( $title, $content ) ) {
		register_block_pattern( "freighter/$name", compact( 'title', 'content' ) + $shared );
	}
}
