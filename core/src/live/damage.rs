/// Rows or columns from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub(super) struct Span {
    pub(super) start: i16,
    pub(super) end: i16,
}

impl Span {
    /// No pixels. Joining it to another span gives that span.
    pub(super) const NONE: Self = Self { start: i16::MAX, end: i16::MIN };
    /// Spans stop this far past a chart's edges, which leaves room to grow them in 16 bits.
    const LIMIT: i32 = crate::canvas::MAX_SIZE as i32 + 64;

    #[inline(always)]
    pub(super) fn new(start: i32, end: i32) -> Self {
        let narrow = |edge: i32| edge.clamp(-Self::LIMIT, Self::LIMIT) as i16;
        Self { start: narrow(start), end: narrow(end) }
    }

    /// From one pixel to another, both included, in either order.
    pub(super) fn through(from: i32, to: i32) -> Self {
        Self::new(from.min(to), from.max(to) + 1)
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.end <= self.start
    }

    #[inline(always)]
    pub(super) fn join(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    #[inline(always)]
    pub(super) fn within(self, other: Self) -> Self {
        Self { start: self.start.max(other.start), end: self.end.min(other.end) }
    }

    pub(super) fn grown(self, before: i16, after: i16) -> Self {
        if self.is_empty() {
            self
        } else {
            Self { start: self.start - before, end: self.end + after }
        }
    }

    /// The pixels that one of two spans has and the other has not, or a few more.
    pub(super) fn differences(self, other: Self) -> [Self; 2] {
        let (both, either) = (self.within(other), self.join(other));
        if both.is_empty() {
            return [self, other];
        }
        [Self { start: either.start, end: both.start }, Self { start: both.end, end: either.end }]
    }
}

/// A window on an SPI panel costs as much as this many RGB565 pixels, so it pays to resend that
/// many unchanged ones if that saves a window.
pub(super) const WINDOW_COST: i32 = 5;

/// Spans that need repainting, kept apart so that no pixel is painted twice.
pub(super) struct Damage {
    spans: heapless::Vec<Span, 12, u8>,
}

impl Damage {
    pub(super) const fn new() -> Self {
        Self { spans: heapless::Vec::new() }
    }

    /// In no particular order.
    pub(super) fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// Adds a span, joining it to any that lie within `slack` pixels.
    pub(super) fn add(&mut self, mut span: Span, slack: i32) {
        if span.is_empty() {
            return;
        }
        let mut index = 0;
        while let Some(&other) = self.spans.get(index) {
            let overlap = span.within(other);
            if i32::from(overlap.start) - i32::from(overlap.end) <= slack || self.spans.is_full() {
                span = span.join(other);
                if let (Some(last), Some(place)) = (self.spans.pop(), self.spans.get_mut(index)) {
                    *place = last;
                }
                index = 0;
            } else {
                index += 1;
            }
        }
        let _ = self.spans.push(span);
    }

    /// Whether `at` is damaged, and where that stops being so.
    pub(super) fn run_from(&self, at: i16) -> (bool, i16) {
        let next = self.spans.iter().filter(|span| span.end > at).min_by_key(|span| span.start);
        next.map_or((false, i16::MAX), |span| {
            if span.start <= at { (true, span.end) } else { (false, span.start) }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn damage_covers_what_was_added_once_even_when_full() {
        let mut damage = Damage::new();
        let added: Vec<_> = (0..40)
            .map(|index| index * 37 % 400)
            .map(|start| Span::new(start, start + 3))
            .collect();
        added.iter().for_each(|&span| damage.add(span, 1));
        for at in 0..410 {
            let covering = |spans: &[Span]| {
                spans.iter().filter(|span| (span.start..span.end).contains(&at)).count()
            };
            assert!((covering(&added).min(1)..=1).contains(&covering(damage.spans())), "at {at}");
        }
    }
}
