# Builds and installs the C library and the library for GMP's programs, on Linux.
#
#   make -C c install PREFIX=DIR     everything; DESTDIR and LIBDIR work as usual
#   make -C c install WITH_GMP=      without libexact_ntt_gmp.so, which needs glibc and 64 bits

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
WITH_GMP ?= yes
CARGO ?= cargo
OBJCOPY ?= objcopy
CARGO_TARGET_DIR ?= target

# Some shells pass a tilde on as it is.
override PREFIX := $(PREFIX:~/%=$(HOME)/%)
override LIBDIR := $(LIBDIR:~/%=$(HOME)/%)

version := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Released programs keep working, so this number does not follow the version.
abi := 0
archives := $(CARGO_TARGET_DIR)/release
out := $(CARGO_TARGET_DIR)/lib
shared := libexact_ntt.so $(if $(WITH_GMP),libexact_ntt_gmp.so)
system_libraries := -lpthread -ldl -lm

.PHONY: all archives install uninstall clean
.DELETE_ON_ERROR:

all: $(out)/libexact_ntt.a $(shared:%=$(out)/%)

# Cargo knows whether anything has changed, and leaves the archives' dates alone if not.
$(archives)/libexact_ntt_c.a $(archives)/libexact_ntt_gmp.a: archives ;
archives:
	$(CARGO) build --release --locked --target-dir '$(CARGO_TARGET_DIR)' $(if $(WITH_GMP),--workspace)
	mkdir -p '$(out)'

# $(call roots,PREFIX): flags that make the linker keep the archive's functions with this prefix.
roots = $$(readelf -sW '$<' | awk '$$4 == "FUNC" && $$8 ~ /^$(1)[a-z0-9_]*$$/ { print "-Wl,-u," $$8 }')

# $(call link_shared,PREFIX): links a library that exports only those functions. It is never
# unloaded, since threads keep its destructors.
define link_shared
	echo '{ global: $(1)*; local: *; };' >'$@.exports'
	$(CC) -shared -o '$@.$(abi)' $(call roots,$(1)) '$<' $(2) $(LDFLAGS) $(system_libraries) \
		-Wl,-soname,$(@F).$(abi),--gc-sections,-z,defs,-z,nodelete,-z,now,-z,noexecstack \
		-Xlinker '--version-script=$@.exports' -Wl,--strip-debug
	ln -sf $(@F).$(abi) '$@'
endef

$(out)/libexact_ntt.so: $(archives)/libexact_ntt_c.a Makefile
	$(call link_shared,exact_ntt_)

# See gmp/src/thread_state.rs for the wrapper, and gmp/src/lib.rs for the constructor.
hooks := -Wl,--wrap=__cxa_thread_atexit_impl,-u,__wrap___cxa_thread_atexit_impl,-u,exact_ntt_gmp_constructor
$(out)/libexact_ntt_gmp.so: $(archives)/libexact_ntt_gmp.a Makefile
	$(call link_shared,__gmp,$(hooks))

# One object whose other symbols are local, so that it can be linked beside other Rust libraries.
$(out)/libexact_ntt.a: $(archives)/libexact_ntt_c.a Makefile
	$(CC) -r -nostdlib -fno-lto -o '$(out)/exact_ntt.o' $(call roots,exact_ntt_) '$<' \
		-Wl,--gc-sections,--force-group-allocation
	$(OBJCOPY) --strip-debug --remove-section='.llvm*' --wildcard --keep-global-symbol='exact_ntt_*' \
		'$(out)/exact_ntt.o'
	rm -f '$@'
	$(AR) rcs '$@' '$(out)/exact_ntt.o'

install: all
	install -d '$(DESTDIR)$(PREFIX)/include' '$(DESTDIR)$(LIBDIR)/pkgconfig'
	install -m 644 include/exact_ntt.h '$(DESTDIR)$(PREFIX)/include'
	install -m 644 '$(out)/libexact_ntt.a' '$(DESTDIR)$(LIBDIR)'
	set -e; for name in $(shared); do \
		install -m 755 '$(out)'/$$name.$(abi) '$(DESTDIR)$(LIBDIR)'; \
		ln -sf $$name.$(abi) '$(DESTDIR)$(LIBDIR)'/$$name; \
	done
	absolute() { case "$$1" in /*) echo "$$1" ;; *) echo "$$PWD/$$1" ;; esac | sed 's/ /\\ /g'; }; \
	printf '%s\n' "prefix=$$(absolute '$(PREFIX)')" "libdir=$$(absolute '$(LIBDIR)')" \
		'includedir=$${prefix}/include' '' 'Name: exact-ntt' \
		'Description: Exact products of big integers and integer polynomials' \
		'Version: $(version)' 'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -lexact_ntt' \
		'Libs.private: $(system_libraries)' >'$(DESTDIR)$(LIBDIR)/pkgconfig/exact-ntt.pc'
	chmod 644 '$(DESTDIR)$(LIBDIR)/pkgconfig/exact-ntt.pc'

uninstall:
	rm -f '$(DESTDIR)$(PREFIX)/include/exact_ntt.h' \
		$(addprefix '$(DESTDIR)$(LIBDIR)'/,libexact_ntt.a $(shared) $(shared:%=%.$(abi)) pkgconfig/exact-ntt.pc)

clean:
	$(CARGO) clean --target-dir '$(CARGO_TARGET_DIR)'
