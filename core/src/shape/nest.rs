use super::{
    Detail, Drawn, Frame, Inspector, Room, Series, Shape, Side, frame::pixels, layout::map,
};
use crate::{
    Error,
    canvas::{Canvas, Needs, Rect},
    forward_shape,
    scale::{Extent, Mapping, Value},
};

/// A shape with its own scale along one axis, inside a span of the outer one. Made by
/// [`Compose::nest_x`](crate::Compose::nest_x) and [`nest_y`](crate::Compose::nest_y).
#[derive(Clone, Debug)]
#[must_use]
pub struct Nest<'a, S> {
    pub(crate) shape: S,
    /// `None` for the whole of the outer scale.
    pub(crate) span: Option<(Value<'a>, Value<'a>)>,
    /// A side that runs along the nested axis.
    pub(crate) along: Side,
}

/// What a nested shape's frame has of its own.
struct Inner<'s> {
    mapping: Mapping<'s>,
    plot: Rect,
    bounds: Rect,
    detail: Detail,
    /// What it needs outside the outer plot.
    room: Room,
    along: Side,
}

impl Inner<'_> {
    fn blank(along: Side) -> Self {
        let plot = Rect::default();
        Self {
            mapping: Mapping::BLANK,
            plot,
            bounds: plot,
            detail: Detail::Full,
            room: Room::NONE,
            along,
        }
    }

    fn frame<'f>(&'f self, outer: &Frame<'f>) -> Frame<'f> {
        let (x, y) = if self.along.is_vertical() {
            (outer.x, &self.mapping)
        } else {
            (&self.mapping, outer.y)
        };
        let mut others = outer.others;
        for side in
            self.along.ends().into_iter().filter(|side| side.distance(self.plot, outer.plot) != 0)
        {
            others = others.without(side);
        }
        Frame { x, y, plot: self.plot, bounds: self.bounds, detail: self.detail, others, ..*outer }
    }
}

impl<S: Shape> Nest<'_, S> {
    /// In place, as each level of nesting adds to a small stack.
    #[inline(never)]
    fn settle<'s>(
        &'s self,
        inner: &mut Inner<'s>,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> Result<(), Error> {
        let mut extent = Extent::new();
        self.own_extent(&mut extent);
        let outer = if self.along.is_vertical() { frame.y } else { frame.x };
        let span = self.span.map(|(from, to)| pixels(outer, outer.place(from), outer.place(to)));
        arrange(inner, &self.shape, &extent, span, frame, canvas)
    }

    /// Apart, so that the shared extent has left the stack before the shape is measured.
    #[inline(never)]
    fn own_extent<'s>(&'s self, own: &mut Extent<'s>) {
        let shared = &mut Extent::new();
        if self.along.is_vertical() {
            self.shape.extent(shared, own)
        } else {
            self.shape.extent(own, shared)
        }
    }
}

/// At an end of the outer plot, a shape's axes and labels go outside it. Elsewhere they take their
/// room from the span.
fn arrange<'s>(
    inner: &mut Inner<'s>,
    shape: &Drawn,
    extent: &Extent<'s>,
    span: Option<(i32, i32)>,
    frame: &Frame,
    canvas: &dyn Canvas,
) -> Result<(), Error> {
    let along = inner.along;
    let span = match span {
        Some((top, bottom)) if along.is_vertical() => Rect { top, bottom, ..frame.plot },
        Some((left, right)) => Rect { left, right, ..frame.plot },
        None => frame.plot,
    };
    let is_inside = |side: &Side| side.distance(span, frame.plot) != 0;
    let mut bounds = frame.bounds;
    for side in along.ends().into_iter().filter(is_inside) {
        bounds = side.moved(bounds, -side.distance(span, frame.bounds).max(0));
    }
    (inner.plot, inner.bounds, inner.detail) = (span, bounds, frame.detail);
    map(&mut inner.mapping, Some(extent), span, along, canvas)?;
    let length = |rect: Rect| if along.is_vertical() { rect.height() } else { rect.width() };
    for round in 0..3 {
        inner.room = shape.measure(&inner.frame(frame), canvas)?;
        let mut plot = span;
        for side in along.ends().into_iter().filter(is_inside) {
            plot = side.moved(plot, -inner.room.total(side));
            inner.room = inner.room.without(side);
        }
        if length(plot) * 3 < length(span) {
            (plot, inner.detail) = (span, Detail::Bare);
        } else if plot == inner.plot || round == 2 {
            break;
        }
        inner.plot = plot;
        map(&mut inner.mapping, None, plot, along, canvas)?;
    }
    Ok(())
}

impl<S: Shape> Shape for Nest<'_, S> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let own = &mut Extent::new();
        let outer = if self.along.is_vertical() {
            self.shape.extent(x, own);
            y
        } else {
            self.shape.extent(own, y);
            x
        };
        if let Some((from, to)) = self.span {
            outer.include(from);
            outer.include(to);
        }
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let inner = &mut Inner::blank(self.along);
        self.settle(inner, frame, canvas)?;
        Ok(inner.room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (inner, outer) = (&mut Inner::blank(self.along), canvas.clip());
        self.settle(inner, frame, canvas)?;
        // A clip that misses its bounds may still show its ink: a marker is whole at the edge.
        if inner.plot.is_empty() {
            return Ok(());
        }
        // A span may reach past a fixed outer scale.
        let mut clip = outer;
        for side in
            self.along.ends().into_iter().filter(|side| side.distance(inner.plot, frame.plot) < 0)
        {
            clip = side.moved(clip, -side.distance(frame.plot, clip).max(0));
        }
        canvas.set_clip(clip);
        let outcome = self.shape.draw(&inner.frame(frame), canvas);
        canvas.set_clip(outer);
        outcome
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        let inner = &mut Inner::blank(self.along);
        self.settle(inner, frame, canvas)?;
        self.shape.inspect(&inner.frame(frame), canvas, inspector)
    }

    forward_shape!(shape: series, needs);
}

/// Two shapes on one plot, the second with its own scale along one axis. Made by
/// [`Compose::twin_y`](crate::Compose::twin_y) and [`twin_x`](crate::Compose::twin_x).
#[derive(Clone, Debug)]
#[must_use]
pub struct Twin<A, B> {
    pub(crate) first: A,
    pub(crate) second: Nest<'static, B>,
}

impl<A: Shape, B: Shape> Twin<A, B> {
    /// Its axes go outside the first's, and it has no grid unless it asks for one.
    fn frame_beside<'f>(&self, first: Room, frame: &Frame<'f>) -> Frame<'f> {
        Frame { others: frame.others.union(first), is_secondary: true, ..frame.after(&self.first) }
    }

    fn second_frame<'f>(&self, frame: &Frame<'f>, canvas: &dyn Canvas) -> Result<Frame<'f>, Error> {
        Ok(self.frame_beside(self.first.measure(frame, canvas)?, frame))
    }
}

impl<A: Shape, B: Shape> Shape for Twin<A, B> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        self.first.extent(x, y);
        self.second.extent(x, y);
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let first = self.first.measure(frame, canvas)?;
        Ok(first.union(self.second.measure(&self.frame_beside(first, frame), canvas)?))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.first.draw(frame, canvas)?;
        self.second.draw(&self.second_frame(frame, canvas)?, canvas)
    }

    fn needs(&self) -> Needs {
        // The second's series may be past the palette, where they are hatched.
        self.first.needs().and(self.second.needs()).and(Needs::HATCHES)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.first.series(visit);
        self.second.series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.first.inspect(frame, canvas, inspector)?;
        self.second.inspect(&self.second_frame(frame, canvas)?, canvas, inspector)
    }
}
