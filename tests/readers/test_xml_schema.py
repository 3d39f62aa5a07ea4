"""libxml2 checks models against the schema that `gridloom schema` prints."""
import subprocess

from harness import ROOT, CommandTest


class XmlSchema(CommandTest):
    def validate(self, *files):
        self.write("gridloom.xsd", self.gridloom("schema").stdout)
        return subprocess.run(["xmllint", "--noout", "--schema", "gridloom.xsd", *files], cwd=self.folder,
                              capture_output=True, text=True)

    def test_the_built_in_models_and_grammars_are_valid(self):
        result = self.validate(*ROOT.glob("models/*.xml"), *ROOT.glob("grammars/**/*.xml"),
                               ROOT / "tests/cases/call/rules-and-unions.xml")
        self.assertEqual(result.returncode, 0, result.stderr)

    def test_mistakes_are_not(self):
        for xml, mistake in (('<one values="BW" in="B" out="W" stps="1"/>', "stps"),
                             ('<sequence values="BW"><field/></sequence>', "field"),
                             ('<one values="BW" in="B" out="W" symmetry="xy"/>', "symmetry")):
            self.write("bad.xml", xml)
            self.assertRegex(self.validate("bad.xml").stderr, f"(?s){mistake}.*fails to validate")
