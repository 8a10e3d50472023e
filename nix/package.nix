# The files that `npm pack` ships, beside their dependencies, and a command that runs them with nixpkgs' Node.
{
  pkgs,
  system,
  source,
}:
let
  manifest = builtins.fromJSON (builtins.readFile ../package.json);
  dependencies = import ./dependencies.nix { inherit pkgs system; };
in
pkgs.runCommand "${manifest.name}-${manifest.version}"
  {
    nativeBuildInputs = [ pkgs.nodejs ];
    meta = {
      inherit (manifest) description;
      mainProgram = "thunkbench";
    };
  }
  ''
    export HOME=$TMPDIR

    unpack() {
      mkdir -p "$2"
      tar --extract --gzip --file "$1" --directory "$2" --strip-components 1 --no-same-owner --delay-directory-restore
      chmod -R u+rwX "$2"
    }

    package=$out/lib/thunkbench
    npm pack ${source} --offline --ignore-scripts --loglevel error
    unpack ./*.tgz "$package"
    ${builtins.concatStringsSep "\n" (map (one: ''unpack ${one.tarball} "$package/${one.path}"'') dependencies)}

    mkdir $out/bin
    cat > $out/bin/thunkbench <<END
    #!${pkgs.runtimeShell}
    exec ${pkgs.nodejs}/bin/node $package/${manifest.bin.thunkbench} "\$@"
    END
    chmod +x $out/bin/thunkbench
  ''
