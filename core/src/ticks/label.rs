/// The text of one tick, built without `core::fmt`.
///
/// It holds any 19 digits with a sign, a point and an exponent, so a number is never cut.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Label(heapless::String<28, u8>);

impl Label {
    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn push(&mut self, text: &str) {
        let _ = self.0.push_str(text);
    }

    /// Appends at least `width` digits, the last `decimals` of them behind a point.
    pub(crate) fn push_digits(&mut self, number: u64, width: i16, decimals: i16) {
        let (mut unit, mut places) = (1, 1);
        while unit <= number / 10 {
            (unit, places) = (unit * 10, places + 1);
        }
        let mut rest = number;
        for place in (0..places.max(width).max(decimals + 1)).rev() {
            if place + 1 == decimals {
                self.push(".");
            }
            let mut digit = b'0';
            if place < places {
                while rest >= unit {
                    (rest, digit) = (rest - unit, digit + 1);
                }
                unit /= 10;
            }
            let _ = self.0.push(char::from(digit & 0x7f));
        }
    }

    /// Appends `number` ÷ 10<sup>`decimals`</sup>.
    pub(crate) fn push_signed(&mut self, number: i64, decimals: i16) {
        if number < 0 {
            self.push("-");
        }
        self.push_digits(number.unsigned_abs(), 1, decimals);
    }
}
