"""Only src/host meets the system. The other layers' object files show whether they call it."""
import os
import re
import subprocess
import unittest

FORBIDDEN = {
    "files": r"(__)?(f|fd|fre|p)?open(at|dir)?(64)?(_2)?|creat(64)?|f?close|(__)?[fp]?(read|write)(64)?(_chk)?|fsync"
             r"|(__)?[fl]?x?stat(at|x)?(64)?|f?access(at)?|(rename|unlink|mkdir|readlink)(at)?|remove|rmdir|f?chmod|realpath"
             r"|readdir(64)?|getcwd|chdir|mk[sd]temp(64)?|tmpfile(64)?|isatty|ioctl|dlopen"
             r"|std(in|out|err)|(__)?v?f?printf(_chk)?|f?puts|std::w?c(in|out|err|log)"
             r"|std::(__1::)?(basic_([io]?fstream|filebuf)|__basic_file)<.*"
             # A path by itself is only a name.
             r"|std::(__1::__fs::)?filesystem::(?!(__cxx11::)?(path::|hash_value|filesystem_error)).*",
    "threads": r"pthread_create|thrd_create|std::(__1::)?j?thread::.*|v?fork|system|exec[lv]p?e?|posix_spawnp?|sysconf"
               r"|get_nprocs|sched_.*",
    "the clock": r"time|clock|clock_gettime|gettimeofday|timespec_get|(u|nano)?sleep|localtime(_r)?"
                 r"|pthread_cond_(timed|clock)wait|std::(__1::)?chrono::.*::now\(\)",
    "signals": r"(__sysv_)?signal|sigaction|sigprocmask|pthread_sigmask|raise|kill|alarm",
    "the environment": r"(secure_)?getenv|setenv|putenv|_*environ|setlocale|getpid",
    "entropy": r"getrandom|getentropy|arc4random.*|s?rand(om)?|std::(__1::)?random_device::.*",
    "memory maps": r"mmap(64)?|munmap|mremap|madvise|mprotect",
    # Their last bit differs between platforms, unlike that of sqrt or floor.
    "the system's maths": r"(__)?(exp(2|10|m1)?|log(2|10|1p)?|pow|a?(sin|cos|tan)h?|sincos|atan2|cbrt|hypot|erfc?"
                          r"|[lt]gamma)[fl]?(_finite)?",
}


def uses(variable):
    """(kind, symbol, object file) for each forbidden symbol that the object files in the variable need."""
    listing = subprocess.run(["nm", "--undefined-only", "--demangle", "--print-file-name", *os.environ[variable].split("|")],
                             capture_output=True, text=True, check=True).stdout
    return [(kind, symbol, file.rpartition("CMakeFiles/")[2])
            for file, symbol in re.findall(r"^(.*?): +[Uwv] (.*)", listing, re.M)
            for kind, pattern in FORBIDDEN.items() if re.fullmatch(pattern, symbol)]


class SystemUse(unittest.TestCase):
    def test_the_other_layers_leave_the_system_alone(self):
        if found := uses("GRIDLOOM_PURE_OBJECTS"):
            self.fail("".join(f"\n{file} uses {kind}: {symbol}" for kind, symbol, file in found))

    def test_the_same_search_finds_the_files_of_the_host(self):
        self.assertIn("files", {kind for kind, _, _ in uses("GRIDLOOM_HOST_OBJECTS")})
