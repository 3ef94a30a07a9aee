use super::{AnyShape, Detail, Drawn, Frame, Room, Shape, Side};
use crate::{
    Error,
    canvas::{Canvas, MAX_SIDE, Rect},
    scale::{Extent, Mapping},
    style::Theme,
    value::Fixed,
};

/// A shape's plot and scales, worked out for a rectangle from measured text.
///
/// Keep one to draw the same chart several times, or to point at it. A shape that holds whole charts
/// makes one for each.
#[derive(Clone, Debug)]
pub struct Layout<'s> {
    x: Mapping<'s>,
    y: Mapping<'s>,
    plot: Rect,
    bounds: Rect,
    detail: Detail,
    pub(super) theme: &'s Theme,
}

impl<'s> Layout<'s> {
    /// Fits `shape` into `area` of `canvas`, with as much [`Detail`] as leaves the plot a fair share.
    /// A 1-bit canvas gets the theme's [monochrome](Theme::monochrome) form.
    ///
    /// # Errors
    ///
    /// If a setting is bad, or the area is larger than [`MAX_SIDE`].
    pub fn new(
        shape: &(dyn Shape + 's),
        area: Rect,
        theme: &'s Theme,
        canvas: &dyn Canvas,
    ) -> Result<Self, Error> {
        let mut layout = Self::blank(theme);
        layout.fit(shape, area, canvas)?;
        Ok(layout)
    }

    /// A layout with no room, to [`fit`](Self::fit) later.
    pub fn blank(theme: &'s Theme) -> Self {
        let plot = Rect::default();
        Self {
            x: Mapping::BLANK,
            y: Mapping::BLANK,
            plot,
            bounds: plot,
            detail: Detail::Full,
            theme,
        }
    }

    /// [`new`](Self::new) in place, which spares a small stack a copy.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn fit(
        &mut self,
        shape: &(dyn Shape + 's),
        area: Rect,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        self.fit_drawn(&AnyShape(shape), area, canvas)
    }

    pub(crate) fn fit_drawn(
        &mut self,
        shape: &Drawn<'_, 's>,
        area: Rect,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        let limit = MAX_SIDE as i32;
        if !Rect::new(0, 0, 0, 0).grown(2 * limit).holds(area)
            || area.width().max(area.height()) > limit
        {
            return Err(Error::AreaTooLarge);
        }
        if canvas.is_monochrome() && !self.theme.is_patterned() {
            self.theme = self.theme.monochrome();
        }
        self.survey(shape, area, canvas)?;
        for &detail in &[Detail::Full, Detail::Compact, Detail::Untitled, Detail::Bare] {
            self.detail = detail;
            if self.make_room(shape, area, canvas)? {
                return Ok(());
            }
        }
        self.bounds = area;
        self.move_plot(area, canvas)
    }

    /// Sets the scales from a shape's values.
    #[inline(never)] // The extents are a third of a chart's stack, and must be gone before it is measured.
    fn survey(
        &mut self,
        shape: &Drawn<'_, 's>,
        plot: Rect,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        let mut x = Extent::new();
        let mut y = Extent::new();
        shape.extent(&mut x, &mut y);
        self.set_plot((&x, &y), plot, canvas)
    }

    /// Shrinks the plot until the shape has its room. Tells whether the plot keeps a fair share.
    #[inline(never)] // Its locals must be off the stack while values are surveyed or drawn.
    fn make_room(
        &mut self,
        shape: &Drawn<'_, 's>,
        area: Rect,
        canvas: &dyn Canvas,
    ) -> Result<bool, Error> {
        let (line, mut room, mut is_fair) = (canvas.line_height(), Room::NONE, true);
        let gap = (area.width().min(area.height()) / 32).min(line);
        // Labels depend on the plot's size and it on theirs. After two rounds room only grows, so it ends.
        for round in 0..5 {
            self.bounds = if room.takes_any() && !room.is_fixed { area.grown(-gap) } else { area };
            let plot = room.margins().inside(self.bounds);
            let least = if room.takes_any() { line * 3 / 2 } else { 1 };
            let keeps = |length: i32, whole: i32, [before, after]: [Side; 2]| {
                room.total(before) + room.total(after) == 0
                    || (length * 5 >= whole * 2 && length >= least)
            };
            is_fair = room.is_fixed
                || (keeps(plot.width(), area.width(), Side::Top.ends())
                    && keeps(plot.height(), area.height(), Side::Left.ends()));
            if !is_fair && round > 1 {
                break;
            }
            if plot != self.plot {
                self.move_plot(plot, canvas)?;
            }
            let needed = shape.measure(&self.frame(), canvas)?;
            let next = needed.union(if round < 2 { Room::NONE } else { room });
            if next == room {
                break;
            }
            room = next;
        }
        Ok(is_fair)
    }

    /// Scales that span exactly `plot`, with nothing measured and no room around it.
    ///
    /// # Errors
    ///
    /// If a scale's setting is bad.
    pub fn of_plot(
        extents: (&Extent<'s>, &Extent<'s>),
        plot: Rect,
        theme: &'s Theme,
        canvas: &dyn Canvas,
    ) -> Result<Self, Error> {
        let mut layout = Self { bounds: plot, ..Self::blank(theme) };
        layout.set_plot(extents, plot, canvas)?;
        Ok(layout)
    }

    fn set_plot(
        &mut self,
        (x, y): (&Extent<'s>, &Extent<'s>),
        plot: Rect,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        self.plot = plot;
        map(&mut self.x, Some(x), plot, Side::Bottom, canvas)?;
        map(&mut self.y, Some(y), plot, Side::Left, canvas)
    }

    fn move_plot(&mut self, plot: Rect, canvas: &dyn Canvas) -> Result<(), Error> {
        self.plot = plot;
        map(&mut self.x, None, plot, Side::Bottom, canvas)?;
        map(&mut self.y, None, plot, Side::Left, canvas)
    }

    /// The frame to draw or inspect the shape in.
    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    pub fn frame(&self) -> Frame<'_> {
        let Self { ref x, ref y, plot, bounds, detail, theme } = *self;
        Frame {
            x,
            y,
            plot,
            bounds,
            theme,
            detail,
            series: 0,
            first_series: 0,
            focus: None,
            others: Room::NONE,
            is_secondary: false,
            is_plot_only: false,
        }
    }

    /// The same, for a chart inside another: it keeps that one's focus and numbering of series.
    pub fn frame_in<'f>(&'f self, outer: &Frame<'f>) -> Frame<'f> {
        Frame {
            series: outer.series,
            first_series: outer.series,
            focus: outer.focus,
            ..self.frame()
        }
    }
}

/// The height at which `shape` gets the plot that it wishes for, if it has a wish.
pub(crate) fn height_for(
    shape: &Drawn,
    width: i32,
    canvas: &dyn Canvas,
) -> Result<Option<i32>, Error> {
    let mut height = MAX_SIDE as i32;
    // The room around the plot depends a little on the height. After two rounds that only grows.
    for round in 0..6 {
        let mut layout = Layout::blank(&Theme::DARK);
        layout.fit_drawn(shape, Rect::new(0, 0, width, height), canvas)?;
        let Some(wanted) = shape.measure(&layout.frame(), canvas)?.plot_height() else {
            return Ok(None);
        };
        let lack = wanted - layout.plot.height();
        if lack == 0 || (lack < 0 && round > 1) {
            break;
        }
        height = (height + lack).clamp(1, MAX_SIDE as i32);
    }
    Ok(Some(height))
}

/// Puts a scale along one side of a plot: anew from an extent, or else as it was settled before.
///
/// Numbers run from the middle of the first pixel to that of the last, rightward or upward.
/// Categories run from edge to edge, rightward or downward.
pub(super) fn map<'s>(
    mapping: &mut Mapping<'s>,
    extent: Option<&Extent<'s>>,
    plot: Rect,
    side: Side,
    canvas: &dyn Canvas,
) -> Result<(), Error> {
    let (first, length, half_lines) = match side.is_vertical() {
        true => (plot.top, plot.height(), 5),
        false => (plot.left, plot.width(), 8),
    };
    // Ticks spread out as a chart grows, so a large one is not covered in them.
    let pitch = canvas.line_height() * half_lines / 2 + length / 16;
    let intervals = (length / pitch.max(1)).max(2) as u32;
    if let Some(extent) = extent {
        extent.settle_ends(mapping, intervals)?;
    }
    let (first, end) = (Fixed::whole(first), Fixed::whole(first.saturating_add(length)));
    let (low, high) = (first + Fixed::HALF, (end - Fixed::HALF).max(first + Fixed::HALF));
    let (start, end) = match (mapping.category_count(), side.is_vertical()) {
        (Some(_), _) => (first, end),
        (None, false) => (low, high),
        (None, true) => (high, low),
    };
    mapping.stretch((start.to_f32(), end.to_f32()), intervals)
}
