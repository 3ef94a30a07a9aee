use core::{fmt, ops::Deref};

use super::Label;

/// The text of a label: a category's name, or up to 60 bytes written without a heap.
///
/// It derefs to `str`. What does not fit is left out whole, so a number is never cut.
#[derive(Clone)]
pub struct Text<'a>(Source<'a>);

#[derive(Clone)]
enum Source<'a> {
    Borrowed(&'a str),
    Written(Label),
}

impl Text<'_> {
    /// No text.
    pub const fn new() -> Self {
        Self(Source::Borrowed(""))
    }

    pub(crate) const fn written(label: Label) -> Self {
        Self(Source::Written(label))
    }

    /// Appends `before`, and an integer of at least `width` digits.
    pub(crate) fn push_number(&mut self, before: &str, number: i64, width: i32) {
        let mut digits = Label::default();
        digits.push_number(number, 0, width, 0);
        self.push(before);
        self.push(digits.as_str());
    }

    /// Appends all of `text`, or nothing if there is no room. Tells which.
    pub fn push(&mut self, text: &str) -> bool {
        if let Source::Borrowed(start) = self.0 {
            let mut written = Label::default();
            if !written.push(start) {
                return false;
            }
            self.0 = Source::Written(written);
        }
        match &mut self.0 {
            Source::Written(written) => written.push(text),
            Source::Borrowed(_) => false,
        }
    }
}

impl Default for Text<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> From<&'a str> for Text<'a> {
    fn from(text: &'a str) -> Self {
        Self(Source::Borrowed(text))
    }
}

impl Deref for Text<'_> {
    type Target = str;

    #[cfg_attr(target_family = "wasm", inline(never))] // Longer in WebAssembly than the compiler thinks.
    fn deref(&self) -> &str {
        match &self.0 {
            Source::Borrowed(text) => text,
            Source::Written(label) => label.as_str(),
        }
    }
}

impl fmt::Write for Text<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.push(text) { Ok(()) } else { Err(fmt::Error) }
    }
}

impl PartialEq for Text<'_> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, formatter)
    }
}
