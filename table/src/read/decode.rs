//! From bytes in any encoding to lines of text.

use std::io::Read;

use chardetng::EncodingDetector;
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::{MAX_LINE_BYTES, ReadError};

const CHUNK: usize = 1 << 18;

/// Text in UTF-8 whose lines all end in `\n`, a piece at a time.
pub(super) struct Text<R> {
    input: R,
    bytes: Vec<u8>,
    /// None while all has been ASCII, which tells nothing.
    decoder: Option<Decoder>,
    is_guess: bool,
    had_nul: bool,
    after_return: bool,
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

/// How much a buffer grows beyond its need. Doubling would take twice a document's limit to reach it.
fn headroom(length: usize) -> usize {
    length / 4
}

impl<R: Read> Text<R> {
    /// `head` is the first chunk, and `input` the rest.
    pub(super) fn new(head: Vec<u8>, input: R, name: Option<&str>) -> Result<Self, ReadError> {
        let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
        let known = marked.or(name.map(named).transpose()?);
        let guessed = unmarked_utf16(&head).filter(|_| known.is_none());
        let is_last = head.len() < CHUNK;
        let mut text = Self {
            input,
            bytes: head,
            decoder: known.or(guessed).map(Encoding::new_decoder_with_bom_removal),
            is_guess: guessed.is_some(),
            had_nul: false,
            after_return: false,
            is_done: is_last,
            lines: 0,
            pending: String::new(),
        };
        let is_wide = [UTF_16LE, UTF_16BE].contains(&text.encoding());
        if text.bytes.starts_with(b"\xff\xfe\0\0") || (!is_wide && is_binary(&text.bytes)) {
            let problem = "this is not text in a known encoding, nor an xlsx workbook";
            return Err(ReadError::invalid(None, problem));
        }
        text.decode()?;
        Ok(text)
    }

    pub(super) fn encoding(&self) -> &'static Encoding {
        self.decoder.as_ref().map_or(UTF_8, Decoder::encoding)
    }

    /// Whether `pending` has the end of the text.
    pub(super) fn is_done(&self) -> bool {
        self.is_done
    }

    pub(super) fn notes(&self) -> impl Iterator<Item = String> + use<R> {
        let name = self.encoding().name();
        let guess = format!("guessed the encoding {name}; use --encoding if letters look wrong");
        let nul = self.had_nul.then(|| "skipped NUL characters".into());
        self.is_guess.then_some(guess).into_iter().chain(nul)
    }

    /// Adds to `pending`.
    pub(super) fn advance(&mut self) -> Result<(), ReadError> {
        self.bytes.clear();
        self.is_done = read_chunk(&mut self.input, &mut self.bytes)?;
        self.decode()
    }

    /// Calls back with each line and its number.
    pub(super) fn for_each_line(
        &mut self,
        mut take: impl FnMut(u64, &str) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let mut line = 0;
        loop {
            if self.is_done && !self.pending.is_empty() && !self.pending.ends_with('\n') {
                self.pending.push('\n');
            }
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', self.pending.as_bytes()) {
                line += 1;
                check_length(end - start)?;
                take(line, &self.pending[start..end])?;
                start = end + 1;
            }
            self.pending.drain(..start);
            if self.is_done {
                return Ok(());
            }
            check_length(self.pending.len())?;
            self.advance()?;
        }
    }

    fn decode(&mut self) -> Result<(), ReadError> {
        if self.decoder.is_none() && !self.bytes.is_ascii() {
            // A letter that the chunk's end cuts in two is too little to go by.
            if !self.is_done {
                self.is_done = read_chunk(&mut self.input, &mut self.bytes)?;
            }
            let encoding = guess(&self.bytes, self.is_done);
            self.is_guess = encoding != UTF_8;
            self.decoder = Some(encoding.new_decoder_without_bom_handling());
        }
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        // No byte becomes more than three.
        let mut piece = String::with_capacity(3 * self.bytes.len() + 16);
        let (result, _) =
            decoder.decode_to_string_without_replacement(&self.bytes, &mut piece, self.is_done);
        if self.pending.capacity() - self.pending.len() < piece.len() {
            let more = piece.len() + headroom(self.pending.len());
            self.pending.try_reserve_exact(more).map_err(ReadError::out_of_memory)?;
        }
        self.append(piece);
        if result == DecoderResult::InputEmpty {
            return Ok(());
        }
        let problem = format!("this is not valid {}", self.encoding().name());
        Err(ReadError::ambiguous(self.lines + 1, problem, "--encoding, as in --encoding cp1252"))
    }

    fn append(&mut self, mut piece: String) {
        // A logger that loses power leaves the rest of its block zeroed.
        if memchr::memchr(0, piece.as_bytes()).is_some() {
            self.had_nul = true;
            piece.retain(|letter| letter != '\0');
        }
        let (before, mut start) = (self.pending.len(), 0);
        let ends = memchr::memchr_iter(b'\r', piece.as_bytes()).chain([piece.len()]);
        for end in ends {
            let part = &piece[start..end];
            if !part.is_empty() {
                let is_second_half = self.after_return && part.starts_with('\n');
                self.pending.push_str(&part[usize::from(is_second_half)..]);
                self.after_return = false;
            }
            // Text mode on Windows turns `\r\n` into `\r\r\n`, which is one line end too.
            if end < piece.len() && !piece[end + 1..].starts_with("\r\n") {
                self.pending.push('\n');
                self.after_return = true;
            }
            start = end + 1;
        }
        self.lines += memchr::memchr_iter(b'\n', &self.pending.as_bytes()[before..]).count() as u64;
    }
}

pub(super) fn check_length(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_LINE_BYTES {
        return Err(ReadError::TooLarge { what: "bytes in a line", limit: MAX_LINE_BYTES as u64 });
    }
    Ok(())
}

fn named(name: &str) -> Result<&'static Encoding, ReadError> {
    let label = match name.to_ascii_lowercase().as_str() {
        "cp932" => "shift_jis".into(),
        "cp936" => "gbk".into(),
        "cp949" => "euc-kr".into(),
        "cp950" => "big5".into(),
        "latin-1" => "latin1".into(),
        other => other.replace("utf16", "utf-16"),
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let flag = "--encoding with a name such as utf-8, utf-16le, windows-1252 or shift_jis";
        ReadError::ambiguous(None, format!("there is no encoding `{name}`"), flag)
    })
}

/// Digits and separators leave every other byte of UTF-16 zero.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let is_plain = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let is_common = |low: usize| {
        let plain = head.chunks_exact(2).filter(|pair| is_plain(pair[low]) && pair[1 - low] == 0);
        plain.count() * 6 > head.len()
    };
    [UTF_16LE, UTF_16BE].into_iter().zip(0..).find(|&(_, low)| is_common(low)).map(|pair| pair.0)
}

fn is_binary(head: &[u8]) -> bool {
    let is_odd = |byte: u8| byte < 32 && !byte.is_ascii_whitespace() && !matches!(byte, 26 | 27);
    // A run of zeros counts once.
    let odd = head.windows(2).filter(|pair| is_odd(pair[1]) && pair != &[0, 0]).count();
    head.first() == Some(&0) || head.starts_with(b"%PDF-") || odd > 1 + head.len() / 100
}

fn guess(bytes: &[u8], is_last: bool) -> &'static Encoding {
    let Err(error) = str::from_utf8(bytes) else { return UTF_8 };
    // Damaged UTF-8 is to be reported: in a code page all of its letters would come out wrong.
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        bad += chunk.invalid().len();
    }
    if good > 4 * bad || (error.error_len().is_none() && !is_last) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new();
    detector.feed(bytes, is_last);
    // Lone signs of units and money are too little for the detector, and nearly always Western.
    let is_sign = |byte: &u8| byte.is_ascii() || b"\x80\xa0\xa3\xb0\xb1\xb2\xb3\xb5".contains(byte);
    if bytes.iter().all(is_sign) { encoding_rs::WINDOWS_1252 } else { detector.guess(None, false) }
}
