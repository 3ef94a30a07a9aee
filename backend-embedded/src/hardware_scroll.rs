//! Scrolling a strip chart with the panel's controller.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, live::StripChart, scale::Sample};

/// How the controller's memory lines, which are what it scrolls, follow each other on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScrollAxis {
    /// Line 0 is on the left.
    LeftToRight,
    /// Line 0 is on the right.
    RightToLeft,
    /// The panel is upright or upside down, so the chart scrolls in software.
    Vertical,
}

impl ScrollAxis {
    /// That of a `mipidsi` display, from `lcd.orientation().rotation.degree()`. Ask the display: a
    /// flip can change the rotation that it was given.
    pub const fn from_degrees(degrees: i32) -> Self {
        match degrees.rem_euclid(360) {
            90 => Self::LeftToRight,
            270 => Self::RightToLeft,
            _ => Self::Vertical,
        }
    }
}

/// What to tell the controller. It counts memory lines, whatever the rotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScrollCommand {
    /// The lines that stay in place: command `0x33`, or `mipidsi`'s `set_vertical_scroll_region`.
    Area {
        /// How many come before those that scroll.
        fixed_start: u16,
        /// How many come after them.
        fixed_end: u16,
    },
    /// The line to show first after the fixed ones: command `0x37`, or `set_vertical_scroll_offset`.
    Offset(u16),
}

/// Scrolls a strip chart with a controller such as the ST7789 or ILI9341, so that a sample costs
/// about one column however noisy the signal is.
///
/// The controller moves whole columns, so the chart must be as tall as the display, and its X axis
/// has no labels. The Y axis, and whatever else is beside the plot, stays in place. A chart that
/// cannot be moved so is updated in software: one that is less tall, is partly off the screen,
/// sweeps, or has a title, a unit, a legend, a threshold line or a patterned theme.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use mipidsi::{Display, interface::Interface, models::ST7789};
/// use plotlet::{DrawError, live::StripChart};
/// use plotlet_embedded::{HardwareScroll, ScrollAxis, ScrollCommand};
///
/// fn start<I: Interface<Word = u8>>(lcd: &Display<I, ST7789, impl OutputPin>) -> HardwareScroll {
///     HardwareScroll::new(ScrollAxis::from_degrees(lcd.orientation().rotation.degree()))
/// }
///
/// fn show<I: Interface<Word = u8>>(
///     strip: &mut StripChart<i16, 280>,
///     scroll: &mut HardwareScroll,
///     lcd: &mut Display<I, ST7789, impl OutputPin>,
/// ) -> Result<(), DrawError<I::Error>> {
///     scroll.update(strip, lcd, |lcd, command| match command {
///         ScrollCommand::Area { fixed_start, fixed_end } => {
///             lcd.set_vertical_scroll_region(fixed_start, fixed_end)
///         }
///         ScrollCommand::Offset(line) => lcd.set_vertical_scroll_offset(line),
///     })
/// }
/// ```
#[derive(Clone, Debug)]
pub struct HardwareScroll {
    axis: ScrollAxis,
    hidden: (u16, u16),
    is_bottom_to_top: bool,
    /// What the controller was last told, unless that is in doubt.
    ring: Option<Ring>,
}

impl HardwareScroll {
    /// For a panel that shows every line of its controller's memory.
    pub const fn new(axis: ScrollAxis) -> Self {
        Self { axis, hidden: (0, 0), is_bottom_to_top: false, ring: None }
    }

    /// The same from the byte that a driver sends with command `0x36`, MADCTL. Its bits MV, MY and
    /// ML decide.
    pub const fn from_address_mode(mode: u8) -> Self {
        const MY: u8 = 0x80;
        const MV: u8 = 0x20;
        const ML: u8 = 0x10;
        let axis = match (mode & MV != 0, mode & MY != 0) {
            (false, _) => ScrollAxis::Vertical,
            (true, false) => ScrollAxis::LeftToRight,
            (true, true) => ScrollAxis::RightToLeft,
        };
        Self::new(axis).bottom_to_top(mode & ML != 0)
    }

    /// Whether the controller refreshes from its last line to its first, as with `mipidsi`'s
    /// `VerticalRefreshOrder::BottomToTop`. It then counts the lines that scroll from that end too.
    #[must_use]
    pub const fn bottom_to_top(mut self, is_bottom_to_top: bool) -> Self {
        self.is_bottom_to_top = is_bottom_to_top;
        self
    }

    /// The memory lines that a smaller panel does not show, before and after those that it does.
    /// They are the same in every orientation: 0 and 80 for a 240×240 ST7789, and 40 and 40 for
    /// one of 135×240.
    #[must_use]
    pub const fn hidden_lines(mut self, before: u16, after: u16) -> Self {
        self.hidden = (before, after);
        self
    }

    /// Whether the last update used the controller.
    pub fn is_active(&self) -> bool {
        self.ring.is_some_and(|ring| ring.width > 0)
    }

    /// Takes the place of [`StripChart::update`]. `send` passes a command to the controller.
    ///
    /// # Errors
    ///
    /// With a bad setting nothing is sent. If the display or `send` fails, the next update sets
    /// the controller up again and sends every pixel.
    pub fn update<T: Sample, const COLUMNS: usize, const TRACES: usize, D>(
        &mut self,
        chart: &mut StripChart<'_, T, COLUMNS, TRACES>,
        display: &mut D,
        mut send: impl FnMut(&mut D, ScrollCommand) -> Result<(), D::Error>,
    ) -> Result<(), DrawError<D::Error>>
    where
        D: DrawTarget<Color: From<Rgb888>>,
    {
        if self.axis == ScrollAxis::Vertical {
            return chart.update(display);
        }
        if self.ring.is_none() {
            chart.invalidate();
        }
        let mut scrolled = Scrolled { display, ring: Ring::NONE };
        let outcome = chart.update_turned(&mut scrolled, |scrolled, movement| {
            scrolled.ring = movement.map_or(Ring::NONE, |(plot, columns)| {
                let ring = Ring { left: plot.top_left.x, width: plot.size.width as i32, turn: 0 };
                let old = self.ring.filter(|old| old.has_columns_of(ring));
                let turn =
                    columns.map_or(0, |columns| old.map_or(0, |old| old.turn) + columns as i32);
                Ring { turn: turn.checked_rem(ring.width).unwrap_or(0), ..ring }
            });
            self.turn_to(scrolled.ring, scrolled.display, &mut send)?;
            Ok(scrolled.ring.turn as u32)
        });
        if let Err(DrawError::Display(_)) = outcome {
            self.ring = None;
        }
        outcome
    }

    /// Puts the controller's lines back in order, which jumbles the plot. Call it before drawing
    /// anything else in the plot's columns. The next [`update`](Self::update) sends every pixel.
    ///
    /// # Errors
    ///
    /// Those of `send`.
    pub fn release<D: DrawTarget>(
        &mut self,
        display: &mut D,
        mut send: impl FnMut(&mut D, ScrollCommand) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        let outcome = self.turn_to(Ring::NONE, display, &mut send);
        self.ring = None;
        outcome
    }

    fn turn_to<D: DrawTarget>(
        &mut self,
        ring: Ring,
        display: &mut D,
        send: &mut impl FnMut(&mut D, ScrollCommand) -> Result<(), D::Error>,
    ) -> Result<(), D::Error> {
        let old = self.ring.replace(ring);
        if old == Some(ring) {
            return Ok(());
        }
        let screen = display.bounding_box();
        let left = ring.left - screen.top_left.x;
        let right = screen.size.width as i32 - left - ring.width;
        let counts_leftward = (self.axis == ScrollAxis::RightToLeft) != self.is_bottom_to_top;
        let (start, end, turn) = match counts_leftward {
            _ if ring.width == 0 => (0, 0, 0),
            true => (right, left, if ring.turn == 0 { 0 } else { ring.width - ring.turn }),
            false => (left, right, ring.turn),
        };
        let (before, after) = self.hidden;
        let (before, after) = if self.is_bottom_to_top { (after, before) } else { (before, after) };
        let fixed_start = before.saturating_add(start as u16);
        if !old.is_some_and(|old| old.has_columns_of(ring)) {
            let fixed_end = after.saturating_add(end as u16);
            send(display, ScrollCommand::Area { fixed_start, fixed_end })?;
        }
        send(display, ScrollCommand::Offset(fixed_start.saturating_add(turn as u16)))
    }
}

/// The columns that scroll, and how far to the left they have gone round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Ring {
    left: i32,
    width: i32,
    turn: i32,
}

impl Ring {
    const NONE: Self = Self { left: 0, width: 0, turn: 0 };

    fn has_columns_of(self, other: Self) -> bool {
        (self.left, self.width) == (other.left, other.width)
    }

    /// Where to draw what should show at `x`, and how many columns from there on stay neighbours.
    fn place(self, x: i32) -> (i32, i32) {
        let (right, turned) = (self.left + self.width, x + self.turn);
        match x {
            _ if self.turn == 0 || x >= right => (x, i32::MAX),
            _ if x < self.left => (x, self.left - x),
            _ if turned < right => (turned, right - turned),
            _ => (turned - self.width, right - x),
        }
    }

    /// Where to draw an area, from its left to its right.
    fn pieces(self, area: Rectangle) -> impl Iterator<Item = Rectangle> {
        let (mut x, end) = (area.top_left.x, area.top_left.x + area.size.width as i32);
        core::iter::from_fn(move || {
            let (left, room) = self.place(x);
            let width = room.min(end - x);
            x += width;
            let size = Size::new(width as u32, area.size.height);
            (width > 0).then_some(Rectangle::new(Point::new(left, area.top_left.y), size))
        })
    }
}

/// A scrolled display, drawn on where the viewer sees things.
struct Scrolled<'d, D> {
    display: &'d mut D,
    ring: Ring,
}

impl<D: Dimensions> Dimensions for Scrolled<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Scrolled<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<D::Color>>,
    {
        let place = |Pixel(at, color)| Pixel(Point::new(self.ring.place(at.x).0, at.y), color);
        self.display.draw_iter(pixels.into_iter().map(place))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = D::Color>,
    {
        let (left, room) = self.ring.place(area.top_left.x);
        if area.size.width <= room as u32 {
            let placed = Rectangle::new(Point::new(left, area.top_left.y), area.size);
            return self.display.fill_contiguous(&placed, colors);
        }
        // The colours come row by row, so an area that is cut must go that way too.
        let mut colors = colors.into_iter();
        for y in area.rows() {
            let row = Rectangle::new(Point::new(area.top_left.x, y), Size::new(area.size.width, 1));
            for piece in self.ring.pieces(row) {
                let mut part = colors.by_ref().take(piece.size.width as usize);
                self.display.fill_contiguous(&piece, &mut part)?;
                part.for_each(drop);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: D::Color) -> Result<(), D::Error> {
        self.ring.pieces(*area).try_for_each(|piece| self.display.fill_solid(&piece, color))
    }
}
