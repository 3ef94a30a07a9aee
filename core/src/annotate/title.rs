use crate::{
    Error,
    canvas::{Canvas, Needs, TextRole},
    forward_shape,
    shape::{Align, Caption, Detail, Frame, Measured, Room, Shape, Side},
    value::Fixed,
};

/// A shape with a title above it. Made by [`Compose::title`](crate::Compose::title).
#[derive(Clone, Debug)]
#[must_use]
pub struct Titled<'a, S> {
    shape: S,
    heading: Heading<'a>,
}

/// Apart from the shape, so that all titled charts share its code.
#[derive(Clone, Debug)]
struct Heading<'a> {
    title: &'a str,
    subtitle: &'a str,
}

impl<'a, S: Shape> Titled<'a, S> {
    pub(crate) const fn new(shape: S, title: &'a str) -> Self {
        Self { shape, heading: Heading { title, subtitle: "" } }
    }

    /// A quieter line under the title, for units or a source.
    pub const fn subtitle(mut self, subtitle: &'a str) -> Self {
        self.heading.subtitle = subtitle;
        self
    }
}

impl<'a> Heading<'a> {
    /// The lines from the bottom up, each with how far its top is above the plot.
    fn lines(
        &self,
        inner: &Room,
        frame: &Frame,
        canvas: &dyn Canvas,
    ) -> [Option<(Measured<'a>, i32)>; 2] {
        let line = canvas.font_metrics(TextRole::Label).height;
        let (mut top, mut gap) =
            (inner.total(Side::Top), if frame.detail == Detail::Full { line / 2 } else { 1 });
        let subtitle = Caption::new(self.subtitle, frame.theme.muted());
        let title = Caption::new(self.title, frame.theme.text()).role(TextRole::Title);
        [(subtitle, Detail::Full), (title, Detail::Compact)].map(|(caption, least)| {
            let lines = if frame.detail == Detail::Full { 4 } else { 1 };
            let caption = caption
                .align(Align::Start, Align::Start)
                .within(frame.bounds.width(), lines)
                .measure(canvas);
            (frame.detail <= least && caption.height() > 0).then(|| {
                (top, gap) = (top + gap + caption.height(), line / 5);
                (caption, top)
            })
        })
    }

    fn room(&self, inner: Room, frame: &Frame, canvas: &dyn Canvas) -> Room {
        let lines = self.lines(&inner, frame, canvas);
        lines.iter().flatten().fold(inner, |room, &(_, top)| room.taking(Side::Top, top))
    }

    fn draw(&self, inner: &Room, frame: &Frame, canvas: &mut dyn Canvas) {
        for (caption, top) in self.lines(inner, frame, canvas).iter().flatten() {
            let corner = (Fixed::whole(frame.bounds.left), Fixed::whole(frame.plot.top - top));
            if frame.bounds.holds(caption.area_at(corner)) {
                caption.draw_at(canvas, corner);
            }
        }
    }
}

impl<S: Shape> Shape for Titled<'_, S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        Ok(self.heading.room(self.shape.measure(frame, canvas)?, frame, canvas))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.shape.draw(frame, canvas)?;
        if canvas.clip().top < frame.plot.top {
            self.heading.draw(&self.shape.measure(frame, canvas)?, frame, canvas);
        }
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.shape.needs().and(Needs::TITLES)
    }

    forward_shape!(shape: extent, series, inspect);
}
