//! Talking to the host by semihosting, without `core::fmt`.

use core::{ffi::CStr, slice};
use cortex_m_semihosting::{debug, hio, syscall1};

/// Sends a record in the `capture` build only.
#[inline(always)]
pub(crate) fn capture(record: &[u32]) {
    if cfg!(feature = "capture") {
        send(record);
    }
}

/// Sends the fields of a `BUFFER` record in the `capture` build only.
#[inline(always)]
pub(crate) fn capture_bytes(bytes: &[u8]) {
    if cfg!(feature = "capture") {
        with_outbox(Outbox::flush);
        write(bytes);
    }
}

/// Sends a record soon: a call to the host is slow, so records travel in batches.
pub(crate) fn send(record: &[u32]) {
    with_outbox(|outbox| outbox.push(record));
}

pub(crate) fn finish(record: &[u32]) -> ! {
    if cfg!(any(feature = "capture", feature = "profile")) {
        with_outbox(Outbox::flush);
    }
    write(as_bytes(record));
    exit(debug::EXIT_SUCCESS)
}

pub(crate) fn fail(reason: &CStr) -> ! {
    // SAFETY: WRITE0 takes a string that ends in NUL.
    unsafe { syscall1!(WRITE0, reason.as_ptr()) };
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

struct Outbox {
    words: [u32; 512],
    len: usize,
}

impl Outbox {
    fn push(&mut self, record: &[u32]) {
        if self.len + record.len() > self.words.len() {
            self.flush();
        }
        self.words[self.len..][..record.len()].copy_from_slice(record);
        self.len += record.len();
    }

    fn flush(&mut self) {
        write(as_bytes(&self.words[..self.len]));
        self.len = 0;
    }
}

fn with_outbox(action: impl FnOnce(&mut Outbox)) {
    static mut OUTBOX: Outbox = Outbox { words: [0; 512], len: 0 };
    let outbox = &raw mut OUTBOX;
    // SAFETY: there is one core, interrupts are off, and no action comes back here.
    cortex_m::interrupt::free(|_| action(unsafe { &mut *outbox }));
}

fn write(bytes: &[u8]) {
    static mut STDOUT: Option<hio::HostStream> = None;
    // SAFETY: callers run with interrupts off, or after the only one has been stopped.
    let stdout = unsafe {
        STDOUT = STDOUT.or_else(|| hio::hstdout().ok());
        STDOUT
    };
    if stdout.is_none_or(|mut stdout| stdout.write_all(bytes).is_err()) {
        exit(debug::EXIT_FAILURE);
    }
}

fn as_bytes(words: &[u32]) -> &[u8] {
    // SAFETY: the same memory, and any byte is a valid `u8`.
    unsafe { slice::from_raw_parts(words.as_ptr().cast(), size_of_val(words)) }
}
