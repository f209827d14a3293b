"""Builds the source again in other ways. That takes minutes, so only `./run rebuilds` does it."""
import json
import os
import re
import shutil
from pathlib import Path

from building import FETCH, PROJECT, Building
from support import ROOT, main

# Two types of one name in different units link in silence, unless GCC's link-time pass compares them.
# A partial link runs that pass, and makes no code.
FOR_LINK_TIME = "-O0 -flto -ffat-lto-objects"
COMPARE_TYPES = "g++ -flto -Werror=odr -Werror=lto-type-mismatch -r -flinker-output=rel -o compared.o".split()


class Fetched(Building):
    def test_fetch_content_and_that_no_two_types_share_a_name(self):
        origin = self.scratch / "origin"
        for folder in "checker", "reference":
            shutil.copytree(ROOT / folder, origin / folder)
        shutil.copy(ROOT / "CMakeLists.txt", origin)
        git = "git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.org"
        for step in ["init", "-b", "main"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]:
            self.call(*git, *step)
        fetch = FETCH.replace("URL", origin.as_uri()).replace("REVISION", "main")
        self.write_project(re.sub(r"find_package.*\n", fetch, PROJECT))

        def flags(ending):
            commands = json.loads((self.scratch / "build" / "compile_commands.json").read_text())
            command, = (entry["command"] for entry in commands if entry["file"].endswith(ending))
            return [word for word in command.split() if word.startswith(("-O", "-W", "-f", "-DNDEBUG"))]

        self.configure("-DCMAKE_CXX_COMPILER=g++", without=["CLI11", "Catch2", "rapidcheck", "Python", "pybind11"])
        self.assertEqual(flags("/main.cpp"), [])
        self.assertIn("-O2", flags("/unity_algorithms_cxx.cxx"))
        self.assertIn("-O2", flags("/unity_core_cxx.cxx"))
        self.configure(f"-DCMAKE_CXX_FLAGS={FOR_LINK_TIME}", "-DCMAKE_EXE_LINKER_FLAGS=-fno-lto")
        self.assertNotIn("-O2", flags("/unity_algorithms_cxx.cxx"))
        self.build()
        self.run_project()
        self.call("cmake", "--install", "build", "--prefix", "prefix")
        self.assertFalse((self.scratch / "prefix").exists())

        # The programs have more units to compare, and reuse the libraries' objects.
        self.configure("-DROUTECERT_PROGRAMS=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_CLI11=OFF")
        self.call("cmake", "--build", "build", "-j", os.cpu_count(), "--target", "routecert", "routecert-check")
        for program, parts in ("routecert", "reference tools commands checker"), ("routecert-check", "checker"):
            targets = [program, *(f"routecert_{part}" for part in parts.split())]
            objects = [sorted(self.scratch.glob(f"build/**/{target}.dir/**/*.o")) for target in targets]
            self.assertTrue(all(objects), targets)
            self.call(*COMPARE_TYPES, *sum(objects, []))

    def test_the_flags_find_a_clash(self):
        self.write("a.cpp", "struct Reading { int point; }; Reading first() { return {}; } int main() { first(); }")
        self.write("b.cpp", "struct Reading { char const* text; long size; }; Reading second() { return {}; }")
        self.call("g++", *FOR_LINK_TIME.split(), "-c", "a.cpp", "b.cpp")
        self.assertIn("One Definition Rule", self.call(*COMPARE_TYPES, "a.o", "b.o", code=1))


class CheckerAlone(Building):
    def test_needs_only_the_headers_of_boost_and_nlohmann(self):
        shutil.copytree(ROOT / "checker", self.scratch / "checker")
        self.configure("-DCMAKE_BUILD_TYPE=None", source="checker")
        self.build()
        program = "build/bin/routecert-check"
        self.assertIn("verified", self.call(program, min(ROOT.glob("certificates/accepted/*.json"))))
        # A newer CMake also records what the linker read; objdump speaks for that below.
        objects = [path.relative_to(self.scratch / "build") for path in (self.scratch / "build").rglob("*.c[px][px].o")]
        used = re.findall(r"^ +(\S+)$", self.call("ninja", "-C", "build", "-t", "deps", *objects), re.M)
        system = {Path(os.path.normpath(self.scratch / "build" / path)) for path in used}
        system = sorted(path for path in system if not path.is_relative_to(self.scratch))
        self.assertLessEqual(set(re.findall(r"NEEDED +lib([^.]+)", self.call("objdump", "-p", program))),
                             {"stdc++", "gcc_s", "m", "c"})
        if not shutil.which("dpkg-query"):
            self.skipTest("dpkg-query is absent")
        packages = {line.split(":")[0] for line in self.call("dpkg-query", "-S", *system).splitlines()}
        self.assertEqual({re.sub(r"[\d.]+-dev", "", name) for name in packages
                          if not re.match(r"libc6|libstdc\+\+|libgcc|linux-libc|libclang", name)},
                         {"libboost", "nlohmann-json"})


if __name__ == "__main__":
    main()
