//! Linked into the port that holds every change. The environment chooses one, or none.

use std::os::fd::AsRawFd;
use std::{env, fs, ptr};

pub use either::Either::{Left, Right};

/// A byte for each site: the number of its chosen alternative, 0 for the original, or `WATCHED`.
#[repr(align(65536))]
struct Choices([u8; 65536]);
static mut CHOICES: Choices = Choices([0; _]);

/// The original runs, and the byte is cleared to show that the site was reached.
const WATCHED: u8 = 255;

#[inline(always)]
pub fn choice(site: usize) -> u8 {
    unsafe {
        if CHOICES.0[site] == WATCHED {
            CHOICES.0[site] = 0;
        }
        CHOICES.0[site]
    }
}

#[used]
#[unsafe(link_section = ".init_array")]
static BEFORE_MAIN: unsafe extern "C" fn() = start;

unsafe extern "C" fn start() {
    let number = |name| env::var(name).map_or(0, |text| text.parse().unwrap());
    let milliseconds = number("SWITCH_MILLISECONDS");
    unsafe {
        CHOICES.0[number("SWITCH_SITE") as usize] = number("SWITCH_CHOICE") as u8;
        if let Some(path) = env::var_os("SWITCH_WATCH") {
            let file = fs::File::options().read(true).write(true).open(path);
            let (file, access) = (file.unwrap(), libc::PROT_READ | libc::PROT_WRITE);
            let (place, kind) = (&raw mut CHOICES, libc::MAP_SHARED | libc::MAP_FIXED);
            let size = size_of::<Choices>();
            let mapped = libc::mmap(place.cast(), size, access, kind, file.as_raw_fd(), 0);
            assert!(mapped == place.cast());
        }
        // SIGPROF ends the process once it has had this much processor time.
        let mut timer: libc::itimerval = std::mem::zeroed();
        timer.it_value.tv_sec = milliseconds / 1000;
        timer.it_value.tv_usec = milliseconds % 1000 * 1000;
        libc::setitimer(libc::ITIMER_PROF, &timer, ptr::null_mut());
    }
}
