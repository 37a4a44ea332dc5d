// Packs the extension for VS Code as build/fewlines.vsix, or as the file that the argument names.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { release, root } from "./project";
import { writeZip, type Entry } from "./zip";

interface Manifest {
  name: string;
  version: string;
  displayName: string;
  description: string;
  publisher: string;
  engines: { vscode: string };
  categories: string[];
}

const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function vsixManifest(manifest: Manifest): string {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${escaped(manifest.displayName)}</DisplayName>
    <Description xml:space="preserve">${escaped(manifest.description)}</Description>
    <Categories>${escaped(manifest.categories.join(","))}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${escaped(manifest.engines.vscode)}"/>
    </Properties>
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code"/>
  </Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}

function entries(folder: string): Entry[] {
  const written = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Omit<Manifest, "version">;
  const manifest: Manifest = { ...written, version: release().version };
  const others = readdirSync(folder).filter((name) => name.endsWith(".json") && name !== "package.json");
  return [
    { name: "extension.vsixmanifest", content: Buffer.from(vsixManifest(manifest)) },
    { name: "[Content_Types].xml", content: Buffer.from(contentTypes) },
    { name: "extension/package.json", content: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) },
    ...others.sort().map((name) => ({ name: `extension/${name}`, content: readFileSync(join(folder, name)) })),
  ];
}

const output = process.argv[2] ?? join(root, "build/fewlines.vsix");
writeZip(output, entries(join(root, "src/editors/vscode")));
console.log(`To install the extension, run: code --install-extension ${output}`);
