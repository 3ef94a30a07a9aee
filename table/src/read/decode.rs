//! From bytes in any encoding to lines of text.

use std::io::{ErrorKind, Read};

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::encoding::{guess, is_binary, named, unmarked_utf16};
use super::line::Line;
use super::{MAX_LINE_BYTES, ReadError};

const CHUNK: usize = 1 << 18;

/// Text in UTF-8 whose lines all end in `\n`, a piece at a time.
pub(super) struct Text<R> {
    input: R,
    /// Whether to take what has arrived, and not wait for a whole chunk.
    is_live: bool,
    bytes: Vec<u8>,
    /// None while all has been ASCII, which tells nothing.
    decoder: Option<Decoder>,
    guessed: Option<&'static Encoding>,
    had_nul: bool,
    had_controls: bool,
    had_errors: bool,
    /// How many carriage returns came last, up to two.
    returns: u8,
    is_done: bool,
    lines: u64,
    /// Decoded and not yet taken.
    pub(super) pending: String,
}

/// Appends the input's next bytes, and tells whether they were its last.
pub(super) fn read_chunk(input: impl Read, bytes: &mut Vec<u8>) -> Result<bool, ReadError> {
    if bytes.capacity() - bytes.len() < CHUNK && !bytes.is_empty() {
        bytes.try_reserve_exact(CHUNK + headroom(bytes.len())).map_err(ReadError::out_of_memory)?;
    }
    Ok(input.take(CHUNK as u64).read_to_end(bytes)? < CHUNK)
}

/// Appends what has arrived, waiting only if nothing has, and tells whether the input has ended.
pub(super) fn read_some(mut input: impl Read, bytes: &mut Vec<u8>) -> Result<bool, ReadError> {
    let mut buffer = [0; 1 << 13];
    loop {
        match input.read(&mut buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => {
                let count = outcome?;
                bytes.extend_from_slice(&buffer[..count]);
                return Ok(count == 0);
            }
        }
    }
}

/// How much a buffer grows beyond its need. Doubling would take twice a document's limit to reach it.
fn headroom(length: usize) -> usize {
    length / 4
}

impl<R: Read> Text<R> {
    /// `head` is the first chunk, and `input` the rest.
    pub(super) fn new(head: Vec<u8>, input: R, name: Option<&str>) -> Result<Self, ReadError> {
        let (wide, is_done) = (unmarked_utf16(&head), head.len() < CHUNK);
        let mut text = Self { is_done, ..Self::start(head, input, name, wide)? };
        let is_wide = [UTF_16LE, UTF_16BE].contains(&text.encoding());
        if text.bytes.starts_with(b"\xff\xfe\0\0") || (!is_wide && is_binary(&text.bytes)) {
            let problem = "this is not text in a known encoding, nor an xlsx workbook";
            return Err(ReadError::invalid(None, problem));
        }
        text.decode()?;
        Ok(text)
    }

    /// `head` has the first four bytes or more, unless it is the whole input.
    pub(super) fn live(head: Vec<u8>, input: R, name: Option<&str>) -> Result<Self, ReadError> {
        let wide = head.get(..4).and_then(|start| {
            unmarked_utf16(&start[..2]).filter(|&one| unmarked_utf16(&start[2..]) == Some(one))
        });
        let is_done = head.len() < 4;
        let mut text = Self { is_live: true, is_done, ..Self::start(head, input, name, wide)? };
        text.decode()?;
        Ok(text)
    }

    fn start(
        head: Vec<u8>,
        input: R,
        name: Option<&str>,
        wide: Option<&'static Encoding>,
    ) -> Result<Self, ReadError> {
        let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
        let known = marked.or(name.map(named).transpose()?);
        Ok(Self {
            input,
            is_live: false,
            bytes: head,
            decoder: known.or(wide).map(Encoding::new_decoder_with_bom_removal),
            guessed: wide.filter(|_| known.is_none()),
            had_nul: false,
            had_controls: false,
            had_errors: false,
            returns: 0,
            is_done: false,
            lines: 0,
            pending: String::new(),
        })
    }

    pub(super) fn encoding(&self) -> &'static Encoding {
        self.decoder.as_ref().map_or(UTF_8, Decoder::encoding)
    }

    /// Whether `pending` has the end of the text.
    pub(super) fn is_done(&self) -> bool {
        self.is_done
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> + use<R> {
        let guess = self.guessed.map(Encoding::name).map(|name| {
            format!("guessed the encoding {name}; use --encoding if letters look wrong")
        });
        guess.into_iter().chain(self.had_nul.then(|| "skipped NUL characters".into()))
    }

    /// Adds to `pending`.
    pub(super) fn advance(&mut self) -> Result<(), ReadError> {
        let read = if self.is_live { read_some } else { read_chunk };
        self.is_done = read(&mut self.input, &mut self.bytes)?;
        self.decode()
    }

    /// Fails if `pending` has bytes that were not valid in the encoding.
    pub(super) fn check_valid(&self) -> Result<(), ReadError> {
        match self.had_errors.then(|| self.pending.split_once('\u{fffd}')).flatten() {
            None => Ok(()),
            Some((before, _)) => {
                let line = self.lines + before.matches('\n').count() as u64 + 1;
                Err(not_valid(line, self.encoding().name()))
            }
        }
    }

    /// Takes the whole lines out of `pending`, and calls back with each.
    pub(super) fn take_lines(
        &mut self,
        mut take: impl FnMut(&Line<'_>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let invalid_in = self.had_errors.then(|| self.encoding().name());
        let is_suspect = self.had_controls || self.had_errors;
        let mut line = Line { is_suspect, invalid_in, ..Line::default() };
        let mut start = 0;
        for end in memchr::memchr_iter(b'\n', self.pending.as_bytes()) {
            self.lines += 1;
            check_length(end - start)?;
            (line.number, line.text) = (self.lines, &self.pending[start..end]);
            take(&line)?;
            start = end + 1;
        }
        let text = &self.pending[start..];
        check_length(text.len())?;
        if self.is_done && !text.is_empty() {
            take(&Line { number: self.lines + 1, text, is_unended: true, ..line })?;
            start = self.pending.len();
        }
        self.pending.drain(..start);
        Ok(())
    }

    /// Moves `bytes` to `pending`.
    fn decode(&mut self) -> Result<(), ReadError> {
        if self.decoder.is_none() && self.is_live {
            return self.decode_each_line();
        }
        if self.decoder.is_none() && !self.bytes.is_ascii() {
            // A letter that the chunk's end cuts in two is too little to go by.
            if !self.is_done {
                self.is_done = read_chunk(&mut self.input, &mut self.bytes)?;
            }
            let encoding = guess(&self.bytes, self.is_done);
            self.guessed = encoding.filter(|&encoding| encoding != UTF_8);
            self.decoder = encoding.map(Encoding::new_decoder_without_bom_handling);
        }
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        // No byte becomes more than three.
        let mut piece = String::with_capacity(3 * self.bytes.len() + 16);
        self.had_errors |= decoder.decode_to_string(&self.bytes, &mut piece, self.is_done).2;
        self.bytes.clear();
        self.append(piece)
    }

    /// One line of noise from a device must not settle the encoding of all that follows.
    fn decode_each_line(&mut self) -> Result<(), ReadError> {
        let last_end = memchr::memrchr2(b'\r', b'\n', &self.bytes).map_or(0, |at| at + 1);
        let whole = if self.is_done { self.bytes.len() } else { last_end };
        let mut piece = String::new();
        for line in self.bytes[..whole].split_inclusive(|byte| b"\r\n".contains(byte)) {
            let encoding = guess(line, true).unwrap_or(UTF_8);
            self.guessed = self.guessed.or((encoding != UTF_8).then_some(encoding));
            let (text, had_errors) = encoding.decode_without_bom_handling(line);
            self.had_errors |= had_errors;
            piece.push_str(&text);
        }
        self.bytes.drain(..whole);
        check_length(self.bytes.len())?;
        self.append(piece)
    }

    fn append(&mut self, mut piece: String) -> Result<(), ReadError> {
        if self.pending.capacity() - self.pending.len() < piece.len() {
            let more = piece.len() + headroom(self.pending.len());
            self.pending.try_reserve_exact(more).map_err(ReadError::out_of_memory)?;
        }
        // A logger that loses power leaves the rest of its block zeroed.
        if memchr::memchr(0, piece.as_bytes()).is_some() {
            self.had_nul = true;
            piece.retain(|letter| letter != '\0');
        }
        // A terminal shows noise so, and a stream takes it for that.
        self.had_errors |= self.is_live && piece.contains('\u{fffd}');
        // Without branches, so that it takes many bytes at a time.
        let is_control = |byte: u8| u8::from(byte < 32) & u8::from(byte.wrapping_sub(9) > 4);
        self.had_controls |= piece.bytes().fold(0, |any, byte| any | is_control(byte)) != 0;
        let mut start = 0;
        for end in memchr::memchr_iter(b'\r', piece.as_bytes()).chain([piece.len()]) {
            let part = &piece[start..end];
            if !part.is_empty() {
                match (std::mem::take(&mut self.returns), part.strip_prefix('\n')) {
                    (1.., Some(rest)) => self.pending.push_str(rest),
                    (2, None) => self.pending.extend(["\n", part]),
                    _ => self.pending.push_str(part),
                }
            }
            // Text mode on Windows turns `\r\n` into `\r\r\n`, so a second return has to wait.
            if end < piece.len() {
                self.pending.extend((self.returns != 1).then_some('\n'));
                self.returns = (self.returns + 1).min(2);
            }
            start = end + 1;
        }
        Ok(())
    }
}

pub(super) fn not_valid(line: u64, encoding: &str) -> ReadError {
    let problem = format!("this is not valid {encoding}");
    ReadError::ambiguous(line, problem, "--encoding, as in --encoding cp1252")
}

pub(super) fn check_length(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_LINE_BYTES {
        return Err(ReadError::TooLarge { what: "bytes in a line", limit: MAX_LINE_BYTES as u64 });
    }
    Ok(())
}
