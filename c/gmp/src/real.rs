//! Finding GMP's own functions.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use libc::{RTLD_DEFAULT, RTLD_LAZY, RTLD_NEXT, RTLD_NOLOAD, dladdr, dlclose, dlopen, dlsym};

use crate::interruptions::undisturbed;
use crate::report;

/// Every GMP has this function, and we do not.
const WITNESS: &CStr = c"__gmpn_add_n";
/// GMP's file since version 5.
const SONAME: &CStr = c"libgmp.so.10";

/// One of GMP's functions, whose type is the function pointer `F`.
pub struct Real<F> {
    /// It ends in a zero byte.
    name: &'static str,
    address: AtomicPtr<c_void>,
    signature: PhantomData<F>,
}

impl<F: Copy> Real<F> {
    pub const fn new(name: &'static str) -> Self {
        Self { name, address: AtomicPtr::new(null_mut()), signature: PhantomData }
    }

    /// Looks for the function in the program's own GMP.
    pub fn find_early(&self) {
        // SAFETY: the name ends in a zero.
        let function = unsafe { dlsym(RTLD_NEXT, self.name.as_ptr().cast()) };
        // Another library's constructor may have had it found already.
        let _ = self.address.compare_exchange(null_mut(), function, Relaxed, Relaxed);
    }

    /// The function. Threads that need it for the first time each look for it, rather than wait.
    #[inline]
    pub fn get(&self) -> F {
        if self.address.load(Relaxed).is_null() {
            self.address.store(find(self.name), Relaxed);
        }
        // SAFETY: it has been found.
        unsafe { self.found() }
    }

    /// # Safety
    /// [`Self::get`] has returned before.
    #[inline]
    pub unsafe fn found(&self) -> F {
        // SAFETY: the address is that of a function of this type.
        unsafe { std::mem::transmute_copy(&self.address.load(Relaxed)) }
    }
}

/// Whether GMP is in the program's search order. If so, it is never unloaded from now on.
pub fn is_gmp_linked() -> bool {
    // SAFETY: the name ends in a zero. A failure's message is not left for the program to find.
    unsafe {
        let witness = dlsym(RTLD_DEFAULT, WITNESS.as_ptr());
        libc::dlerror();
        !witness.is_null()
    }
}

#[cold]
fn find(name: &str) -> *mut c_void {
    let symbol = name.as_ptr().cast();
    // SAFETY: all the strings end in a zero, and `dlsym` gets only handles that are open.
    undisturbed(|| unsafe {
        let mut function = if is_gmp_linked() { dlsym(RTLD_NEXT, symbol) } else { null_mut() };
        if function.is_null() {
            function = private_gmp().map_or(null_mut(), |gmp| dlsym(gmp, symbol));
        }
        if function.is_null() {
            let name = name.trim_end_matches('\0');
            report::say(format_args!(
                "the program calls {name}, but there is no GMP to pass it to"
            ));
            libc::_exit(127);
        }
        function
    })
}

/// A handle of a GMP that is outside the program's search order. It is never closed.
///
/// A plug-in may have loaded it for itself, as in Python. Or the linker has dropped it, since we have
/// all that the program calls.
fn private_gmp() -> Option<*mut c_void> {
    // SAFETY: the name ends in a zero.
    let load = || Some(unsafe { dlopen(SONAME.as_ptr(), RTLD_LAZY) }).filter(|gmp| !gmp.is_null());
    loaded_gmp().or_else(load)
}

fn loaded_gmp() -> Option<*mut c_void> {
    // SAFETY: the names are the loader's own, and `info` is read only once it is filled.
    (1..).map_while(loaded_name).find_map(|name| unsafe {
        let library = dlopen(name, RTLD_LAZY | RTLD_NOLOAD);
        if library.is_null() {
            return None;
        }
        // A library also finds the symbols of those that it needs, so ask where this one is.
        let mut info = MaybeUninit::uninit();
        let gmp = (dladdr(dlsym(library, WITNESS.as_ptr()), info.as_mut_ptr()) != 0)
            .then(|| dlopen(info.assume_init().dli_fname, RTLD_LAZY | RTLD_NOLOAD));
        dlclose(library);
        gmp.filter(|gmp| !gmp.is_null())
    })
}

/// The file of the loaded object with this index; the program itself has index 0.
fn loaded_name(mut index: usize) -> Option<*const c_char> {
    find_loaded(|object| {
        let is_wanted = index == 0;
        index = index.wrapping_sub(1);
        is_wanted.then_some(object.dlpi_name)
    })
}

/// The first answer that `ask` gives for a loaded object. It runs under the loader's lock.
pub fn find_loaded<T>(mut ask: impl FnMut(&libc::dl_phdr_info) -> Option<T>) -> Option<T> {
    type Visit<'a> = &'a mut dyn FnMut(&libc::dl_phdr_info) -> bool;
    unsafe extern "C" fn call(
        object: *mut libc::dl_phdr_info,
        _: usize,
        visit: *mut c_void,
    ) -> c_int {
        // SAFETY: the loader passes an object, and the pointer that it got below.
        unsafe { (*visit.cast::<Visit>())(&*object).into() }
    }
    let mut answer = None;
    let mut visit: Visit = &mut |object| {
        answer = ask(object);
        answer.is_some()
    };
    // SAFETY: `visit` has the type that `call` expects, and outlives the iteration.
    unsafe { libc::dl_iterate_phdr(Some(call), (&raw mut visit).cast()) };
    answer
}
