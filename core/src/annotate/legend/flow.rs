use crate::canvas::Rect;

/// Places a legend's entries one after another, from its top left corner.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flow {
    /// The height of an entry.
    line: i32,
    /// The gaps between entries, across and down.
    gaps: (i32, i32),
    in_rows: bool,
    /// The most that a row or a column may take.
    length: i32,
    /// Where the next entry goes if it fits there.
    next: (i32, i32),
    extent: Rect,
}

impl Flow {
    /// In rows of up to `width` pixels.
    pub(crate) const fn rows(line: i32, gaps: (i32, i32), width: i32) -> Self {
        Self {
            line,
            gaps,
            in_rows: true,
            length: width,
            next: (0, 0),
            extent: Rect::new(0, 0, 0, 0),
        }
    }

    /// In columns of up to `height` pixels.
    pub(crate) const fn columns(line: i32, gaps: (i32, i32), height: i32) -> Self {
        Self { in_rows: false, ..Self::rows(line, gaps, height) }
    }

    /// The rectangle around the entries so far.
    pub(crate) const fn extent(&self) -> Rect {
        self.extent
    }

    /// Adds an entry of this width, and returns its place.
    pub(crate) fn take(&mut self, width: i32) -> Rect {
        let Self { line, gaps: (across, down), next: (left, top), extent, .. } = *self;
        let (left, top) = match self.in_rows {
            true if left > 0 && left + width > self.length => (0, top + line + down),
            false if top > 0 && top + line > self.length => (extent.right + across, 0),
            _ => (left, top),
        };
        let place = Rect::new(left, top, left + width, top + line);
        self.next =
            if self.in_rows { (place.right + across, top) } else { (left, place.bottom + down) };
        self.extent = extent.union(place);
        place
    }
}
