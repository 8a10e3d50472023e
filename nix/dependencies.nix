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
        nativeBuildInputs = [
          pkgs.nodejs
          pkgs.cacert
        ];
        outputHashMode = "flat";
        outputHashAlgo = "sha512";
        outputHash = entry.integrity;
        impureEnvVars = [
          "http_proxy"
          "https_proxy"
          "no_proxy"
          "npm_config_registry"
          "NODE_EXTRA_CA_CERTS"
        ];
      }
      ''
        export HOME=$TMPDIR
        npm pack ${name}@${entry.version} --ignore-scripts --no-update-notifier --loglevel error
        mv ./*.tgz $out
      '';
in
map (path: {
  inherit path;
  tarball = tarballOf path;
}) (builtins.filter needed (builtins.attrNames locked))
