//! Talking to the host by semihosting, without `core::fmt`.

use core::{ffi::CStr, slice};
use cortex_m_semihosting::{debug, hio, syscall1};

/// A call to the host is slow, so the builds that send much do so in batches.
const IS_BATCHED: bool = cfg!(any(feature = "capture", feature = "profile"));

pub(crate) fn send(words: &[u32]) {
    send_bytes(as_bytes(words));
}

pub(crate) fn send_bytes(bytes: &[u8]) {
    if IS_BATCHED { with_outbox(|outbox| outbox.push(bytes)) } else { write(bytes) }
}

pub(crate) fn finish() -> ! {
    if IS_BATCHED {
        with_outbox(Outbox::flush);
    }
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
    bytes: [u8; 1024],
    len: usize,
}

impl Outbox {
    fn push(&mut self, bytes: &[u8]) {
        match self.bytes.get_mut(self.len..self.len + bytes.len()) {
            // Copying a long run takes longer than a call does.
            Some(room) if bytes.len() < 256 => {
                room.copy_from_slice(bytes);
                self.len += bytes.len();
            }
            _ => {
                self.flush();
                write(bytes);
            }
        }
    }

    fn flush(&mut self) {
        write(&self.bytes[..self.len]);
        self.len = 0;
    }
}

fn with_outbox(action: impl FnOnce(&mut Outbox)) {
    static mut OUTBOX: Outbox = Outbox { bytes: [0; 1024], len: 0 };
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
