use core::fmt;

use super::{
    brush::{Brush, Ink},
    curve::{self, Bezier, Flatten},
    grid::Rows,
    marker, pattern, polygon, slanted, thick, thin,
};
use crate::{
    canvas::{Fill, Font, Path, PixelFont, Position, Rect, Stroke},
    style::Marker,
};

/// The kinds of drawing that a shape asks of a canvas. Firmware links only those that are named.
///
/// A shape returns them from [`Shape::needs`](crate::shape::Shape::needs), whose default is
/// [`ALL`](Self::ALL). Each constant holds the code that does its drawing, so to mention one is to
/// link it. A shape with a costly setting therefore keeps a `Needs`, and adds to it in the setter:
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb888, prelude::*};
/// use plotlet::canvas::{Canvas, Needs, Position, Stroke};
/// use plotlet::{DrawError, Error, prelude::*, shape::Frame};
///
/// struct Slash {
///     width: f32,
///     needs: Needs,
/// }
///
/// impl Slash {
///     const fn new() -> Self {
///         Self { width: 1.0, needs: Needs::THIN_LINES }
///     }
///
///     const fn width(self, width: f32) -> Self {
///         Self { width, needs: self.needs.and(Needs::THICK_LINES) }
///     }
/// }
///
/// impl Shape for Slash {
///     fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
///         let ends = [Position::new(4.0, 60.0), Position::new(60.0, 4.0)];
///         canvas.stroke_path(&ends, Stroke::new(frame.theme.text(), self.width));
///         Ok(())
///     }
///
///     fn needs(&self) -> Needs {
///         self.needs
///     }
/// }
///
/// let mut display = MockDisplay::<Rgb888>::new();
/// display.set_allow_overdraw(true);
/// let area = display.bounding_box();
/// assert_eq!(Slash::new().width(3.0).at(area).draw(&mut display), Ok(()));
///
/// // What is drawn but not named is an error.
/// let undeclared = Slash { width: 3.0, ..Slash::new() }.at(area).draw(&mut display);
/// assert_eq!(undeclared, Err(DrawError::Chart(Error::NeedUndeclared)));
/// ```
///
/// A shape is asked once, when it is [placed](crate::Compose::at), so name all that it may come to
/// draw. One that holds others adds theirs to its own. Only a [`Raster`](super::Raster) is made from
/// needs: other canvases draw everything, and so does every canvas on WebAssembly.
#[derive(Clone, Copy)]
#[must_use]
pub struct Needs {
    // A boxed shape's table has `needs`, which would bring the rasteriser into a browser's download.
    #[cfg(not(target_family = "wasm"))]
    tools: Tools,
}

type DrawLine = fn(&mut Brush, &dyn Path, Stroke, &Flatten);
type FlattenLine = fn(&Bezier, bool, Rows, &mut dyn FnMut(Position));
type DrawMarker = fn(&mut Brush, Marker, Position, f32);
type DrawText = fn(&mut Brush, &dyn Font, &str, Position, i16);
/// Calls its last argument wherever the outline of a fill crosses a row of a rectangle.
pub type Crossings = fn(&dyn Path, Rect, &mut dyn FnMut(i32, i32));

/// The parts of the rasteriser that can be left out.
#[derive(Clone, Copy)]
pub(super) struct Tools {
    pub(super) thin_lines: Option<DrawLine>,
    pub(super) thick_lines: Option<DrawLine>,
    pub(super) curves: Option<FlattenLine>,
    pub(super) polygons: Option<&'static Polygons>,
    pub(super) dots: Option<DrawMarker>,
    pub(super) markers: Option<DrawMarker>,
    pub(super) hatches: Option<fn(Fill) -> Ink>,
    pub(super) slanted_text: Option<DrawText>,
    title_font: Option<&'static PixelFont>,
}

pub(super) struct Polygons {
    pub(super) fill: fn(&mut Brush, &dyn Path),
    crossings: Crossings,
}

const NONE: Tools = Tools {
    thin_lines: None,
    thick_lines: None,
    curves: None,
    polygons: None,
    dots: None,
    markers: None,
    hatches: None,
    slanted_text: None,
    title_font: None,
};

const ALL: Tools = Tools {
    thin_lines: Some(thin::stroke),
    thick_lines: Some(thick::stroke),
    curves: Some(curve::flatten_line),
    polygons: Some(&Polygons { fill: polygon::fill, crossings: polygon::crossings }),
    dots: Some(marker::draw_dot),
    markers: Some(marker::draw),
    hatches: Some(pattern::hatched),
    slanted_text: Some(slanted::draw),
    title_font: Some(&PixelFont::BOLD),
};

/// The needs that have just these tools.
macro_rules! only {
    ($($tool:ident),+) => { Needs::of(Tools { $($tool: ALL.$tool,)+ ..NONE }) };
}

impl Needs {
    /// Plain rectangles, and text in the labels' font that is level or turned by right angles.
    /// Every other constant includes these.
    pub const BASIC: Self = Self::of(NONE);
    /// Straight lines under 1.5 pixels wide, solid or dashed.
    pub const THIN_LINES: Self = only!(thin_lines);
    /// Straight lines of any width.
    pub const THICK_LINES: Self = only!(thin_lines, thick_lines);
    /// Thin lines with curves in them; and with [`THICK_LINES`](Self::THICK_LINES), any such line.
    pub const CURVES: Self = only!(thin_lines, curves);
    /// Filled paths, straight or curved.
    pub const POLYGONS: Self = only!(polygons);
    /// Markers that are a [`Circle`](Marker::Circle).
    pub const DOTS: Self = only!(dots);
    /// Any markers.
    pub const MARKERS: Self = only!(markers);
    /// Hatched fills. A chart has them anyway on a 1-bit display, or if it is given a theme.
    pub const HATCHES: Self = only!(hatches);
    /// Text at any angle.
    pub const SLANTED_TEXT: Self = only!(slanted_text);
    /// Text in the titles' font.
    pub const TITLES: Self = only!(title_font);
    /// Everything, including what later versions add.
    pub const ALL: Self = Self::of(ALL);

    /// What either needs.
    pub const fn and(self, other: Self) -> Self {
        const fn or<T: Copy>(one: Option<T>, other: Option<T>) -> Option<T> {
            if one.is_some() { one } else { other }
        }
        if cfg!(target_family = "wasm") {
            return self;
        }
        let (one, other) = (self.tools(), other.tools());
        Self::of(Tools {
            thin_lines: or(one.thin_lines, other.thin_lines),
            thick_lines: or(one.thick_lines, other.thick_lines),
            curves: or(one.curves, other.curves),
            polygons: or(one.polygons, other.polygons),
            dots: or(one.dots, other.dots),
            markers: or(one.markers, other.markers),
            hatches: or(one.hatches, other.hatches),
            slanted_text: or(one.slanted_text, other.slanted_text),
            title_font: or(one.title_font, other.title_font),
        })
    }

    /// With polygons: what calls `visit(x, y)` wherever the outline of a fill crosses a row of a
    /// clip, just before pixel `x`. A pixel is filled if an odd number of these precede it.
    #[doc(hidden)]
    pub fn crossings(&self) -> Option<Crossings> {
        self.tools().polygons.map(|polygons| polygons.crossings)
    }

    pub(crate) fn title_font(&self) -> Option<&'static dyn Font> {
        self.tools().title_font.map(|font| font as _)
    }

    /// Lets the built-in font go unlinked where another replaces it.
    pub(crate) const fn without_title_font(self) -> Self {
        Self::of(Tools { title_font: None, ..self.tools() })
    }
}

#[cfg(not(target_family = "wasm"))]
impl Needs {
    const fn of(tools: Tools) -> Self {
        Self { tools }
    }

    pub(super) const fn tools(&self) -> Tools {
        self.tools
    }
}

#[cfg(target_family = "wasm")]
impl Needs {
    const fn of(_: Tools) -> Self {
        Self {}
    }

    pub(super) const fn tools(&self) -> Tools {
        ALL
    }
}

impl fmt::Debug for Needs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tools = self.tools();
        let names = [
            (tools.thin_lines.is_some(), "THIN_LINES"),
            (tools.thick_lines.is_some(), "THICK_LINES"),
            (tools.curves.is_some(), "CURVES"),
            (tools.polygons.is_some(), "POLYGONS"),
            (tools.dots.is_some(), "DOTS"),
            (tools.markers.is_some(), "MARKERS"),
            (tools.hatches.is_some(), "HATCHES"),
            (tools.slanted_text.is_some(), "SLANTED_TEXT"),
            (tools.title_font.is_some(), "TITLES"),
        ];
        formatter.write_str("Needs(BASIC")?;
        for (_, name) in names.iter().filter(|(is_named, _)| *is_named) {
            write!(formatter, ", {name}")?;
        }
        formatter.write_str(")")
    }
}
