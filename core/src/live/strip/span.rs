//! Stretches of rows or columns.

/// The rows of a trace in one column, both ends included. It is small, because many are kept.
#[derive(Clone, Copy, Debug, Eq)]
#[repr(C, align(4))]
pub(super) struct Line {
    pub(super) top: i16,
    pub(super) bottom: i16,
}

impl PartialEq for Line {
    /// As one word, which halves the cost of the loop that compares two pictures.
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        let word = |line: &Self| u32::from(line.top as u16) | u32::from(line.bottom as u16) << 16;
        word(self) == word(other)
    }
}

impl Line {
    pub(super) const NONE: Self = Self { top: i16::MAX, bottom: i16::MIN };

    #[inline(always)]
    pub(super) fn span(self) -> Span {
        Span::new(self.top.into(), i32::from(self.bottom) + 1)
    }

    /// Stretches it to hold two rows.
    #[inline(never)]
    pub(super) fn include(&mut self, first: i32, last: i32) {
        let (top, bottom) = (first.min(last) as i16, first.max(last) as i16);
        *self = Self { top: self.top.min(top), bottom: self.bottom.max(bottom) };
    }
}

/// Rows or columns from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) start: i32,
    pub(super) end: i32,
}

impl Span {
    /// No pixels. Joining it to another span gives that span.
    pub(super) const NONE: Self = Self::new(i16::MAX as i32, i16::MIN as i32);

    #[inline(always)]
    pub(super) const fn new(start: i32, end: i32) -> Self {
        Self { start, end }
    }

    /// From one pixel to another, both included, in either order.
    pub(super) fn through(from: i32, to: i32) -> Self {
        Self::new(from.min(to), from.max(to) + 1)
    }

    #[inline(always)]
    pub(super) fn len(self) -> i32 {
        self.end - self.start
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.end <= self.start
    }

    #[inline(always)]
    pub(super) fn join(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    #[inline(always)]
    pub(super) fn within(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    #[inline(always)]
    pub(super) fn holds(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub(super) fn grown(self, by: i32) -> Self {
        if self.is_empty() { self } else { Self::new(self.start - by, self.end + by) }
    }
}

/// A window on an SPI panel costs as much as this many RGB565 pixels, so it pays to resend that
/// many unchanged ones if that saves a window.
pub(super) const WINDOW_COST: i32 = 5;

/// Spans that need repainting, kept apart so that no pixel is painted twice.
pub(super) struct Damage {
    spans: heapless::Vec<Span, 12>,
    within: Span,
}

impl Damage {
    /// Nothing outside `within` will count.
    #[inline(always)]
    pub(super) const fn new(within: Span) -> Self {
        Self { spans: heapless::Vec::new(), within }
    }

    /// Removes one of the spans.
    #[inline(always)]
    pub(super) fn pop(&mut self) -> Option<Span> {
        self.spans.pop()
    }

    /// Adds the pixels that one of two spans has and the other has not.
    #[inline(always)]
    pub(super) fn add_differences(&mut self, old: Span, new: Span) {
        let (both, mut rest) = (old.within(new), old.join(new));
        if (both.len().abs() > WINDOW_COST || old == new) && !old.is_empty() && !new.is_empty() {
            // What they share, or what lies between them, is left out.
            self.add(Span::new(rest.start, both.start.min(both.end)));
            rest.start = both.start.max(both.end);
        }
        self.add(rest);
    }

    /// Adds a span, joining it to any that is near enough to share a window.
    #[inline(never)]
    pub(super) fn add(&mut self, span: Span) {
        let mut span = span.within(self.within);
        if span.is_empty() {
            return;
        }
        let mut index = 0;
        while let Some(&other) = self.spans.get(index) {
            index += 1;
            if span.within(other).len() >= -WINDOW_COST || self.spans.is_full() {
                span = span.join(other);
                if let (Some(last), Some(place)) = (self.spans.pop(), self.spans.get_mut(index - 1))
                {
                    *place = last;
                }
                index = 0;
            }
        }
        let _ = self.spans.push(span);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn damage_covers_what_was_added_once_even_when_full() {
        let mut damage = Damage::new(Span::new(0, 900));
        let starts = (0..40).map(|index| index * 137 % 800);
        let added: Vec<_> = starts.map(|start| Span::new(start, start + 3)).collect();
        added.iter().for_each(|&span| damage.add(span));
        for at in 0..810 {
            let covering = |spans: &[Span]| {
                spans.iter().filter(|span| (span.start..span.end).contains(&at)).count()
            };
            assert!((covering(&added).min(1)..=1).contains(&covering(&damage.spans)), "at {at}");
        }
    }
}
