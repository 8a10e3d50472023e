# The npm packages that thunkbench needs at run time, as a list of { path, tarball }. Each tarball's hash is the
# `integrity` in package-lock.json, so no hash is written down here and none needs updating.
{ pkgs, system }:
let
  locked = (builtins.fromJSON (builtins.readFile ../package-lock.json)).packages;

  platform = builtins.match "(.*)-(.*)" system;
  os = builtins.elemAt platform 1;
  cpu =
    {
      x86_64 = "x64";
      aarch64 = "arm64";
    }
    .${builtins.head platform};

  # npm lists either the platforms that a package is for, or, each after a "!", those that it is not for.
  allows =
    value: listed:
    builtins.elem value listed
    || (builtins.all (one: builtins.substring 0 1 one == "!") listed && !builtins.elem "!${value}" listed);

  needed =
    path:
    let
      entry = locked.${path};
    in
    path != "" && !(entry.dev or false) && allows os (entry.os or [ ]) && allows cpu (entry.cpu or [ ]);

  # The lock file has no addresses, so that it works with any registry. npm finds the tarball, and Nix checks it.
  tarballOf =
    path:
    let
      entry = locked.${path};
      name = entry.name or (builtins.head (builtins.match ".*node_modules/(.*)" path));
    in
    pkgs.runCommand "${builtins.replaceStrings [ "@" "/" ] [ "" "-" ] name}-${entry.version}.tgz"
      {
        # cacert is not an input, because its setup hook would replace the user's NIX_SSL_CERT_FILE.
        nativeBuildInputs = [ pkgs.nodejs ];
        outputHashMode = "flat";
        outputHashAlgo = "sha512";
        outputHash = entry.integrity;
        impureEnvVars = pkgs.lib.fetchers.proxyImpureEnvVars ++ [
          "npm_config_registry"
          "NODE_EXTRA_CA_CERTS"
        ];
      }
      ''
        export HOME=$TMPDIR

        # Node takes one file of extra certificates. stdenv sets NIX_SSL_CERT_FILE to /no-cert-file.crt when it is unset.
        for file in ${pkgs.cacert}/etc/ssl/certs/ca-bundle.crt "''${NIX_SSL_CERT_FILE-}" "''${NODE_EXTRA_CA_CERTS-}"; do
          if [ -r "$file" ]; then
            cat "$file"
            echo
          elif [ -n "$file" ] && [ "$file" != /no-cert-file.crt ]; then
            echo "warning: the build cannot read the certificates in $file; add that file to Nix's extra-sandbox-paths" >&2
          fi
        done > certificates.pem
        export NODE_EXTRA_CA_CERTS=$PWD/certificates.pem

        npm pack ${name}@${entry.version} --ignore-scripts --no-update-notifier --loglevel error
        mv ./*.tgz $out
      '';
in
map (path: {
  inherit path;
  tarball = tarballOf path;
}) (builtins.filter needed (builtins.attrNames locked))
