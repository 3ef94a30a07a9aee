use crate::value::div_rem;

/// A few words or a number, written without `core::fmt` or a heap.
///
/// What does not fit is left out whole, so a number is never cut.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
// Firmware then needs no routine to copy single bytes.
#[repr(align(4))]
pub(crate) struct Label(heapless::String<60, u8>);

impl Label {
    /// All of `text`, or nothing if it is too long.
    pub(crate) fn of(text: &str) -> Self {
        let mut label = Self::default();
        label.push(text);
        label
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    /// Appends all of `text`, or nothing if there is no room. Tells which.
    pub(crate) fn push(&mut self, text: &str) -> bool {
        self.0.push_str(text).is_ok()
    }

    pub(crate) fn push_latin1(&mut self, code: u8) {
        let _ = self.0.push(code.into());
    }

    /// Appends `number` × 10<sup>`exponent`</sup>, with at least `width` digits before the point
    /// and exactly `decimals` after it. Further digits are dropped.
    pub(crate) fn push_number(&mut self, number: i64, exponent: i32, width: i32, decimals: i32) {
        if number < 0 {
            self.push_latin1(b'-');
        }
        let mut digits = heapless::Vec::<u8, 20>::new();
        let (mut rest, mut first) = (number.unsigned_abs(), width - 1);
        while rest > 0 {
            let (leading, last) = div_rem(rest, 10);
            (rest, first) = (leading, first.max(exponent + digits.len() as i32));
            let _ = digits.push(last as u8);
        }
        for power in (-decimals..first + 1).rev() {
            if power == -1 {
                self.push_latin1(b'.');
            }
            self.push_latin1(b'0' + digits.get((power - exponent) as usize).unwrap_or(&0));
        }
    }
}
