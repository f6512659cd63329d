//! A program to link. Without an operating system it has neither `std` nor an allocator.

#![cfg_attr(not(any(unix, windows)), no_std, no_main)]

fn main() {
    fks_user::check();
}

#[cfg(not(any(unix, windows)))]
mod bare {
    #[unsafe(no_mangle)]
    extern "C" fn _start() {
        super::main();
    }

    #[panic_handler]
    fn halt(_: &core::panic::PanicInfo) -> ! {
        loop {}
    }
}
