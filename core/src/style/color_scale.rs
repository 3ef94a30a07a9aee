use super::{Color, Theme};

/// Colours for the shares from 0 to 1: a ramp that blends evenly spaced stops, or distinct classes.
///
/// The ramps that come with it change evenly in lightness, so they keep their order in grey and
/// for colour-blind readers. Any [`Mapping`](crate::scale::Mapping) onto 0 to 1 gives shares, a
/// logarithmic one too.
///
/// ```
/// use plotlet::style::{Color, ColorScale};
///
/// // From -10 to 40 °C, with the neutral colour at freezing.
/// let share = ColorScale::diverging_share(20.0, -10.0, 0.0, 40.0);
/// assert_eq!(share, 0.75);
/// let cell = ColorScale::BLUE_RED.color(share);
/// assert_eq!(ColorScale::BLUE_RED.share_of(cell), Some(0.75));
/// assert_eq!(cell.readable_text(), Color::BLACK);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct ColorScale<'a> {
    stops: &'a [Color],
    missing: Color,
    blends: bool,
    reversed: bool,
}

macro_rules! ramp {
    ($($rgb:literal),+ $(,)?) => { Self::ramp(&[$(Color::hex($rgb)),+]) };
}

impl ColorScale<'static> {
    /// Sequential, from dark violet through green to yellow. Its stops are from the viridis map of
    /// Stéfan van der Walt, Nathaniel Smith and Eric Firing (CC0).
    pub const VIRIDIS: Self = ramp![
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    ];
    /// Sequential, from near white to navy.
    pub const BLUES: Self = ramp![
        0xe7f4fd, 0xbbddf6, 0x91c4ee, 0x6aabe4, 0x4891d5, 0x2b77c3, 0x135dab, 0x054490, 0x022d71
    ];
    /// Sequential, from dark violet through red to pale yellow.
    pub const HEAT: Self = ramp![
        0x291b3e, 0x51235c, 0x81276a, 0xb23066, 0xdb4753, 0xf86e3a, 0xfe9f48, 0xffcc74, 0xfff4b0
    ];
    /// Diverging, from blue through near white to red.
    pub const BLUE_RED: Self = ramp![
        0x124fa1, 0x2d78cb, 0x61a4e4, 0xa4cdef, 0xf2f2f2, 0xeebaa8, 0xdd826d, 0xbe4f43, 0x922429
    ];
    /// Diverging, from light blue through dark grey to orange, for dark backgrounds.
    pub const BLUE_ORANGE: Self = ramp![
        0x6acafe, 0x40a0dc, 0x3b77a6, 0x38516a, 0x2e2e2e, 0x664635, 0x9d6038, 0xcf823f, 0xfaaa59
    ];

    /// The sequential ramp whose high end stands out most from a theme's background.
    pub const fn sequential(theme: &Theme) -> Self {
        if theme.is_dark() { Self::VIRIDIS } else { Self::BLUES }
    }

    /// The diverging ramp whose centre fades into a theme's background.
    pub const fn diverging(theme: &Theme) -> Self {
        if theme.is_dark() { Self::BLUE_ORANGE } else { Self::BLUE_RED }
    }

    /// A class for each colour of a theme's palette.
    pub const fn categorical(theme: &Theme) -> Self {
        Self::classes(theme.palette())
    }
}

impl<'a> ColorScale<'a> {
    /// Blends these evenly spaced stops, channel by channel. For a diverging ramp, give an odd number.
    pub const fn ramp(stops: &'a [Color]) -> Self {
        Self { stops, missing: Color::hex(0x8a8f98), blends: true, reversed: false }
    }

    /// Gives each of these colours an equal part of the shares, with no blending.
    pub const fn classes(colors: &'a [Color]) -> Self {
        Self { blends: false, ..Self::ramp(colors) }
    }

    /// Runs the other way.
    pub const fn reversed(mut self) -> Self {
        self.reversed = !self.reversed;
        self
    }

    /// Sets the colour of NaN, instead of a middle grey. A scale with no colours gives only this.
    pub const fn with_missing(mut self, color: Color) -> Self {
        self.missing = color;
        self
    }

    /// How many classes it has, unless it is a ramp.
    pub const fn class_count(&self) -> Option<usize> {
        if self.blends { None } else { Some(self.stops.len()) }
    }

    /// The colour of the class or the stop at `index`. Past the last, they start over.
    pub const fn nth(&self, index: usize) -> Color {
        match self.stops.len() {
            0 => self.missing,
            count if self.reversed => self.stops[count - 1 - index % count],
            count => self.stops[index % count],
        }
    }

    /// The colour of a share. Beyond 0 and 1 it is that of the nearer end.
    pub fn color(&self, share: f32) -> Color {
        let Some(last) = self.stops.len().checked_sub(1).filter(|_| !share.is_nan()) else {
            return self.missing;
        };
        let along = share.clamp(0.0, 1.0) * (last + usize::from(!self.blends)) as f32;
        let index = (along as usize).min(last);
        if !self.blends || index == last {
            return self.nth(index);
        }
        let (from, to) = (components(self.nth(index)), components(self.nth(index + 1)));
        let [red, green, blue, alpha] = core::array::from_fn(|at| {
            (from[at] + (to[at] - from[at]) * (along - index as f32) + 0.5) as u8
        });
        Color::rgb(red, green, blue).with_alpha(alpha)
    }

    /// The share whose colour is nearest to `color`; for classes, the middle of the nearest one's
    /// part. `None` for the colour of NaN, unless the scale has that colour too.
    pub fn share_of(&self, color: Color) -> Option<f32> {
        let (target, count) = (components(color), self.stops.len());
        let offset = |index| {
            let stop = components(self.nth(index));
            core::array::from_fn::<_, 4, _>(|at| stop[at] - target[at])
        };
        let dot = |a: [f32; 4], b: [f32; 4]| (0..4).map(|at| a[at] * b[at]).sum::<f32>();
        let candidates = (0..count).map(|index| {
            let from = offset(index);
            if !self.blends {
                return ((index as f32 + 0.5) / count as f32, dot(from, from));
            }
            // The nearest point on the way to the next stop.
            let to = offset((index + 1).min(count - 1));
            let way = core::array::from_fn(|at| to[at] - from[at]);
            let part = (-dot(from, way) / dot(way, way).max(1.0)).clamp(0.0, 1.0);
            let miss = core::array::from_fn(|at| from[at] + way[at] * part);
            ((index as f32 + part) / (count - 1).max(1) as f32, dot(miss, miss))
        });
        let (share, miss) = candidates.min_by(|a, b| a.1.total_cmp(&b.1))?;
        // Rounding leaves each channel up to half a step off the ramp.
        (color != self.missing || miss <= 1.0).then_some(share)
    }

    /// The share of a value on a diverging scale: 0 at `min`, 0.5 at `center` and 1 at `max`, each
    /// side straight on its own. It stops at the ends. NaN if any of the four is NaN or infinite.
    pub fn diverging_share(value: f64, min: f64, center: f64, max: f64) -> f32 {
        if ![value, min, center, max].iter().all(|number| number.is_finite()) {
            return f32::NAN;
        } else if value == center {
            return 0.5;
        }
        let (end, half) = if (value > center) == (max >= min) { (max, 0.5) } else { (min, -0.5) };
        // Halves never overflow, and whole differences never vanish.
        let scale = if center.abs() > 1.0 { 0.5 } else { 1.0 };
        let part = (value * scale - center * scale) / (end * scale - center * scale);
        (0.5 + half * if part < 0.0 { 1.0 } else { part.min(1.0) }) as f32
    }
}

fn components(color: Color) -> [f32; 4] {
    let [red, green, blue] = color.channels();
    [red, green, blue, color.alpha()].map(f32::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SEQUENTIAL: [ColorScale; 3] =
        [ColorScale::VIRIDIS, ColorScale::BLUES.reversed(), ColorScale::HEAT];
    const DIVERGING: [ColorScale; 2] = [ColorScale::BLUE_RED, ColorScale::BLUE_ORANGE];
    /// What red, green and blue add to luminance: normally, without red cones, without green cones.
    const EYES: [[f64; 3]; 3] =
        [[0.2126, 0.7152, 0.0722], [0.1140, 0.8146, 0.0714], [0.2788, 0.6642, 0.0570]];

    fn luminance(color: Color, eye: [f64; 3]) -> f64 {
        let linear =
            |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
        color.channels().iter().zip(eye).map(|(&c, part)| part * linear(f64::from(c) / 255.0)).sum()
    }

    /// CIE L* at 17 even shares.
    fn lightness(scale: ColorScale, eye: [f64; 3]) -> Vec<f64> {
        let at = |step| 116.0 * luminance(scale.color(step as f32 / 16.0), eye).cbrt() - 16.0;
        (0..=16).map(at).collect()
    }

    fn assert_even(lightness: &[f64], slack: f64) {
        let mean = (lightness[lightness.len() - 1] - lightness[0]) / (lightness.len() - 1) as f64;
        assert!(mean.abs() > 3.5, "{lightness:?}");
        for pair in lightness.windows(2) {
            assert!(((pair[1] - pair[0]) / mean - 1.0).abs() < slack, "{lightness:?}");
        }
    }

    #[test]
    fn lightness_changes_evenly_for_every_eye() {
        for (eye, slack) in EYES.into_iter().zip([0.3, 0.5, 0.5]) {
            SEQUENTIAL.iter().for_each(|&scale| assert_even(&lightness(scale, eye), slack));
            for lightness in DIVERGING.map(|scale| lightness(scale, eye)) {
                assert_even(&lightness[..=8], slack);
                assert_even(&lightness[8..], slack);
            }
        }
        for lightness in DIVERGING.map(|scale| lightness(scale, EYES[0])) {
            assert!((0..8).all(|at| (lightness[at] - lightness[16 - at]).abs() < 4.0));
        }
    }

    #[test]
    fn ramps_blend_and_classes_do_not() {
        let stops = [Color::rgb(0, 200, 10), Color::rgb(100, 0, 10), Color::TRANSPARENT];
        let (ramp, classes) = (ColorScale::ramp(&stops), ColorScale::classes(&stops));
        assert_eq!(ramp.color(0.125), Color::rgb(25, 150, 10));
        assert_eq!(ramp.reversed().color(0.875), Color::rgb(25, 150, 10));
        assert_eq!(ramp.color(0.75), Color::rgb(50, 0, 5).with_alpha(128));
        assert_eq!([-1.0, f32::INFINITY].map(|share| ramp.color(share)), [stops[0], stops[2]]);
        assert_eq!([0.33, 0.34, 1.0].map(|share| classes.color(share)), stops);
        assert_eq!((classes.nth(4), classes.share_of(stops[1])), (stops[1], Some(0.5)));
        assert_eq!(ramp.with_missing(Color::WHITE).color(f32::NAN), Color::WHITE);
        assert_eq!(ColorScale::ramp(&stops[..1]).color(0.7), stops[0]);
        assert_eq!(ColorScale::ramp(&[]).color(0.5), ramp.color(f32::NAN));
        assert_eq!(ColorScale::ramp(&[]).share_of(Color::WHITE), None);
    }

    #[test]
    fn colours_lead_back_to_their_shares() {
        for scale in SEQUENTIAL.into_iter().chain(DIVERGING) {
            for share in (0..=200).map(|step| step as f32 / 200.0) {
                assert!((scale.share_of(scale.color(share)).unwrap() - share).abs() < 0.004);
            }
            assert_eq!(scale.share_of(scale.color(f32::NAN)), None);
        }
    }

    #[test]
    fn the_centre_need_not_be_the_middle() {
        let share = ColorScale::diverging_share;
        let shares = [-99.0, -5.0, 0.0, 10.0, 99.0].map(|value| share(value, -10.0, 0.0, 40.0));
        assert_eq!(shares, [0.0, 0.25, 0.5, 0.625, 1.0]);
        assert_eq!(share(10.0, 40.0, 0.0, -10.0), 0.375);
        assert_eq!(share(-1.0, 0.0, 0.0, 5.0), 0.0);
        assert_eq!(share(0.0, f64::MIN, f64::MIN, f64::MAX), 0.75);
        assert!(share(f64::INFINITY, 0.0, 1.0, 2.0).is_nan());
    }

    #[test]
    fn text_has_enough_contrast_on_any_colour() {
        for color in (0..1 << 24).step_by(101).map(Color::hex) {
            let [fill, text] = [color, color.readable_text()].map(|c| luminance(c, EYES[0]) + 0.05);
            assert!(fill.max(text) / fill.min(text) >= 4.5, "{color:?}");
        }
    }
}
