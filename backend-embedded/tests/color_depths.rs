//! Charts on every kind of pixel. The pictures are left in `target/tmp`.

mod common;

use common::{
    charts::{day, five_bars, five_lines},
    picture::Picture,
};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};
use plotlet::{
    canvas::PixelFont,
    live::{StripChart, Trace},
    prelude::*,
};
use plotlet_embedded::{Bands, BlackWhiteRed, Dither, Dithered, GRAY_ON_BLACK, GRAY_ON_WHITE};
use std::{collections::BTreeSet, fmt::Debug};

const OLED: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));
const PANEL: Rectangle = Rectangle::new(Point::zero(), Size::new(250, 122));

trait Depth: PixelColor + From<Rgb888> + Into<Rgb888> + Debug {}
impl<C: PixelColor + From<Rgb888> + Into<Rgb888> + Debug> Depth for C {}

fn blank<C: Depth>(area: Rectangle) -> Picture<C> {
    Picture::new(area.size, Rgb888::MAGENTA.into())
}

fn on_oled(shape: impl Shape) -> Picture<BinaryColor> {
    let mut picture = blank(OLED);
    shape.at(OLED).font(&PixelFont::TINY).draw(&mut picture).unwrap();
    picture
}

fn dithered<C: Depth + Dither>(shape: impl Shape, theme: &Theme) -> Picture<C> {
    let mut picture = blank(PANEL);
    shape.at(PANEL).theme(theme).draw(&mut Dithered::new(&mut picture)).unwrap();
    picture
}

fn strip<D: DrawTarget<Color: From<Rgb888>, Error: Debug>>(theme: &Theme, display: &mut D) {
    let traces = [Trace::new().name("In").filled(), Trace::new().name("Out")];
    let builder = StripChart::<i16, 60, 2>::builder(PANEL).theme(theme).traces(traces);
    let mut strip = builder.legend().build();
    for index in 0..80 {
        strip.push([(index % 30 - 15_i16).abs(), 20 + index / 4]);
        strip.update(display).unwrap();
    }
}

/// A chart, direct and in bands, and a strip are the 24-bit ones with each pixel rounded.
fn check_depth<C: Depth>(name: &str, theme: &Theme) {
    let rounded = |full: &Picture<Rgb888>| {
        Picture::from_fn(PANEL.size, |x, y| C::from(full.at(Point::new(x as i32, y as i32))))
    };
    let (mut full, mut direct, mut banded) = (blank(PANEL), blank(PANEL), blank(PANEL));
    five_lines().at(PANEL).theme(theme).draw(&mut full).unwrap();
    let chart = five_lines().at(PANEL).theme(theme);
    chart.draw(&mut direct).unwrap();
    Bands::new(&mut [C::from(Rgb888::BLACK); 500]).draw(&chart, &mut banded).unwrap();
    direct.assert_same(&rounded(&full));
    banded.assert_same(&direct);
    direct.save(&format!("lines-{name}"));

    let native = |color: Color| C::from(color.into());
    let inks = (0..5).map(|index| theme.series(index).color).chain([theme.grid(), theme.muted()]);
    for ink in inks {
        assert_ne!(native(ink), native(theme.background()), "{ink:?} vanishes in {name}");
    }

    strip(theme, &mut full);
    strip(theme, &mut direct);
    direct.assert_same(&rounded(&full));
}

#[test]
fn every_depth_shows_the_same_chart() {
    check_depth::<Rgb565>("565", &Theme::DARK);
    check_depth::<Rgb666>("666", &Theme::LIGHT);
    check_depth::<Rgb888>("888", &Theme::DARK);
    check_depth::<Gray8>("gray8", &GRAY_ON_WHITE);
    check_depth::<Gray4>("gray4", &GRAY_ON_BLACK);
    check_depth::<Gray2>("gray2", &GRAY_ON_WHITE);
    check_depth::<BlackWhiteRed>("red", &BlackWhiteRed::THEME);
}

/// The lengths of the whole dashes in each row that holds a line, from the top down.
fn dashes(picture: &Picture<BinaryColor>) -> Vec<Vec<usize>> {
    let rows = picture.pixels.chunks(128).map(|row| &row[8..120]);
    rows.filter(|row| row.iter().filter(|pixel| pixel.is_on()).count() > 40)
        .map(|row| {
            let runs: Vec<_> = row.split(|pixel| pixel.is_off()).map(<[_]>::len).collect();
            let whole = if runs.len() == 1 { &runs[..] } else { &runs[1..runs.len() - 1] };
            BTreeSet::from_iter(whole.iter().copied().filter(|&run| run > 0)).into_iter().collect()
        })
        .collect()
}

#[test]
fn five_lines_have_five_dashes_in_one_bit() {
    let expected: [&[usize]; 5] = [&[112], &[5], &[1], &[2, 8], &[12]];
    let levels = [5, 4, 3, 2, 1];
    let chart = lines(&[0, 1], levels.map(|level| ("", [level; 2])));
    assert_eq!(dashes(&on_oled(chart.collapse(false).markers(false).y_range(0..=6))), expected);

    let mut strip = StripChart::<i16, 128, 5>::builder(OLED).y_range(0..=6).bare().build();
    let mut picture = blank(OLED);
    for _ in 0..140 {
        strip.push(levels);
        strip.update(&mut picture).unwrap();
    }
    assert_eq!(dashes(&picture), expected);
}

#[test]
fn the_legend_shows_each_dash_whole_in_one_bit() {
    let picture = on_oled(five_lines());
    picture.save("oled-lines");
    let legend: String = picture.pixels[..128 * 20]
        .iter()
        .map(|pixel| if pixel.is_on() { '#' } else { '.' })
        .collect();
    for swatch in [
        ".###################.",
        ".#####...#####...###.",
        ".#.#.#.#.#.#.#.#.#.#.",
        ".########...##...###.",
        ".############....###.",
    ] {
        assert!(legend.contains(swatch), "no {swatch}");
    }
}

#[test]
fn five_bars_have_five_hatches_in_one_bit() {
    let picture = on_oled(grouped_bars(&["x"], [("", [1]); 5]).y_range(0..=1));
    // Every 8×8 patch along the middle that repeats every 4 pixels lies inside one bar.
    let tile = |x: i32| {
        let points = Rectangle::new(Point::new(x, 32), Size::new(4, 4)).points();
        points.map(|point| picture.at(point).is_on()).collect::<Vec<_>>()
    };
    let mut tiles: Vec<_> =
        (0..120).step_by(4).filter(|&x| tile(x) == tile(x + 4)).map(tile).collect();
    tiles.dedup();
    let lit = tiles.iter().map(|tile| tile.iter().filter(|&&is_on| is_on).count());
    // Solid, rising lines, dots, a chequerboard and level lines; the last two differ in shape.
    assert_eq!(lit.filter(|&count| count > 0).collect::<Vec<_>>(), [16, 4, 2, 8, 8]);
    on_oled(five_bars()).save("oled-bars");
}

/// The mean of each channel over the 4×4 pixels from a corner.
fn mean<C: Depth>(picture: &Picture<C>, x: i32, y: i32) -> [i32; 3] {
    let points = Rectangle::new(Point::new(x, y), Size::new(4, 4)).points();
    let channels = |point| Color::from(picture.at(point).into()).channels();
    let sum = |at: usize| points.clone().map(|point| i32::from(channels(point)[at])).sum::<i32>();
    [0, 1, 2].map(|at| (sum(at) + 8) / 16)
}

#[test]
fn a_ramp_brightens_step_by_step_in_one_bit_and_in_two() {
    let values: Vec<i32> = (0..8).collect();
    let one_bit = on_oled(heatmap_grid(&values, 8));
    let levels = (0..8).map(|cell| mean(&one_bit, cell * 16 + 6, 30)[0]).collect::<Vec<_>>();
    assert!(levels.is_sorted_by(|a, b| a < b) && levels[7] - levels[0] > 190, "{levels:?}");

    let values: Vec<i32> = (0..25).collect();
    let two_bits = dithered::<Gray2>(heatmap_grid(&values, 25), &GRAY_ON_BLACK);
    let levels = (0..25).map(|cell| mean(&two_bits, cell * 10 + 3, 60)[0]).collect::<Vec<_>>();
    assert!(levels.is_sorted_by(|a, b| a < b), "{levels:?}");
}

/// Mixes of colours that lie `step` apart on the display are shown faithfully.
fn check_mixes<C: Depth + Dither>(mix: fn(u8) -> Rgb888, step: i32) {
    // Half of a sixteenth of a step, plus one for rounding.
    let tolerance = step / 32 + 1;
    let area = Rectangle::new(Point::zero(), Size::new(4, 4));
    for color in (0..=255).map(mix) {
        let mut picture = blank::<C>(area);
        Dithered::new(&mut picture).fill_solid(&area, color).unwrap();
        for (shown, asked) in mean(&picture, 0, 0).into_iter().zip(Color::from(color).channels()) {
            assert!((shown - i32::from(asked)).abs() <= tolerance, "{color:?} shows as {shown}");
        }
        if C::from(color).into() == color {
            assert_eq!(picture.count(color.into()), 16, "{color:?} stays solid");
        }
    }
}

#[test]
fn dithering_keeps_the_mean_colour() {
    check_mixes::<Gray2>(|level| Rgb888::new(level, level, level), 85);
    check_mixes::<Gray4>(|level| Rgb888::new(level, level, level), 17);
    check_mixes::<BlackWhiteRed>(|level| Rgb888::new(level, level, level), 255);
    check_mixes::<BlackWhiteRed>(|level| Rgb888::new(255, level, level), 255);
    check_mixes::<BlackWhiteRed>(|level| Rgb888::new(level, 0, 0), 255);
}

#[test]
fn three_colours_round_to_an_ink_that_shows() {
    use BlackWhiteRed::{Black, Red, White};
    let reds = [0xff0000, 0xc62f21, 0xe69500].map(|hex| (hex, Red));
    let rest = [(0, Black), (0x0072b2, Black), (0xffffff, White), (0xffdddd, White)];
    for (hex, ink) in reds.into_iter().chain(rest) {
        assert_eq!(BlackWhiteRed::from(Rgb888::from(Color::hex(hex))), ink, "{hex:06x}");
        assert_eq!(BlackWhiteRed::from(Rgb888::from(ink)), ink);
    }
}

/// Dithering a fill at a time and an update at a time gives what dithering the end result does.
fn check_seams<C: Depth + Dither>(name: &str, theme: &Theme) {
    let at_once = |full: &Picture<Rgb888>| {
        let mut picture = blank::<C>(PANEL);
        let pixels = PANEL.points().map(|point| Pixel(point, full.at(point)));
        Dithered::new(&mut picture).draw_iter(pixels).unwrap();
        picture
    };
    let values: Vec<i32> = (0..96).map(|cell| cell % 12 + cell / 12).collect();
    let map = || color_bar(heatmap_grid(&values, 12)).axes();
    let (mut full, mut updated) = (blank(PANEL), blank::<C>(PANEL));
    map().at(PANEL).theme(theme).draw(&mut full).unwrap();
    dithered::<C>(map(), theme).assert_same(&at_once(&full));
    at_once(&full).save(&format!("map-{name}"));

    strip(theme, &mut full);
    strip(theme, &mut Dithered::new(&mut updated));
    updated.assert_same(&at_once(&full));
    updated.save(&format!("strip-{name}"));
    dithered::<C>(day(12), theme).save(&format!("day-{name}"));
    dithered::<C>(five_bars(), theme).save(&format!("bars-{name}"));
}

#[test]
fn dithering_leaves_no_seams() {
    check_seams::<Gray2>("gray2", &GRAY_ON_WHITE);
    check_seams::<Gray4>("gray4", &GRAY_ON_BLACK);
    check_seams::<BlackWhiteRed>("red", &BlackWhiteRed::THEME);
}
