{
  description = "The few parts of nixpkgs that thunkbench uses, made from this machine's own programs";

  outputs =
    { self }:
    let
      # Written by the test: where this machine's Node and npm are, and how its npm is set up.
      host = builtins.fromJSON (builtins.readFile ./host.json);

      # Without the `exit`, bash hands over to its last command, and Nix kills that as soon as it closes its output.
      bash = script: [
        "-euc"
        "${script}\nexit"
      ];

      packagesFor = system: rec {
        runtimeShell = "/bin/bash";

        lib.fetchers.proxyImpureEnvVars = [
          "https_proxy"
          "HTTPS_PROXY"
          "NIX_SSL_CERT_FILE"
        ];

        # Node is on the path only where a derivation asks for it, as in the real nixpkgs.
        runCommand =
          name: attributes: script:
          derivation (
            removeAttrs attributes [ "meta" ]
            // {
              inherit name system;
              builder = runtimeShell;
              args = bash script;
              PATH = builtins.concatStringsSep ":" (
                map (input: "${input}/bin") (attributes.nativeBuildInputs or [ ] ++ [ stdenv ])
              );
            }
          );

        stdenv = derivation {
          name = "stdenv";
          inherit system;
          builder = runtimeShell;
          args = bash "/bin/mkdir -p $out/bin; /bin/ln -s /bin/{cat,chmod,gzip,ln,mkdir,mv,tar} $out/bin";
        };

        nodejs = runCommand "nodejs" { } ''
          mkdir -p $out/bin
          ln -s '${host.node}' $out/bin/node
          cat > $out/bin/npm <<'END'
          #!${runtimeShell}
          exec '${host.node}' '${host.npm}' ${host.npmFlags} "$@"
          END
          chmod +x $out/bin/npm
        '';

        mkShell = { packages }: runCommand "shell" { nativeBuildInputs = packages; } "mkdir $out";

        empty = name: runCommand name { } "mkdir $out";
        cacert = runCommand "cacert" { } "mkdir -p $out/etc/ssl/certs; : > $out/etc/ssl/certs/ca-bundle.crt";
        ghc = empty "ghc";
        verilator = empty "verilator";
        yosys = empty "yosys";
        nextpnr = empty "nextpnr";
        icestorm = empty "icestorm";
        trellis = empty "trellis";
        openfpgaloader = empty "openfpgaloader";
      };
    in
    {
      legacyPackages = builtins.mapAttrs (system: _: packagesFor system) {
        x86_64-linux = null;
        aarch64-linux = null;
        x86_64-darwin = null;
        aarch64-darwin = null;
      };
    };
}
