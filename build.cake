// dotnet tool restore, then: dotnet cake [--target=NAME]... `dotnet cake --description` lists the targets.
var configuration = Argument("configuration", "Release");
var packages = MakeAbsolute(Directory("artifacts/packages"));
const string Solution = "Evacuation.Cad.sln", Cli = "src/Evacuation.Cad.Cli";

DotNetMSBuildSettings Precompiled() => new DotNetMSBuildSettings().WithProperty("Precompile", "true");

void Pack(string project, DotNetMSBuildSettings build = null) =>
    DotNetPack(project, new DotNetPackSettings { Configuration = configuration, OutputDirectory = packages, MSBuildSettings = build, NoLogo = true, Verbosity = DotNetVerbosity.Quiet });

Task("Build")
    .Description("Builds everything.")
    .Does(() => DotNetBuild(Solution, new DotNetBuildSettings { Configuration = configuration }));

Task("Test")
    .Description("Runs the tests.")
    .IsDependentOn("Build")
    .Does(() => DotNetTest(Solution, new DotNetTestSettings { Configuration = configuration, NoBuild = true }));

Task("PackAddin")
    .Description("Packs the Cake addin into artifacts/packages.")
    .Does(() => Pack("src/Cake.Evacuation"));

Task("PackFreeCad")
    .Description("Zips the FreeCAD add-on into artifacts/packages.")
    .Does(() =>
    {
        const string Staging = "artifacts/freecad", AddOn = Staging + "/Evacuation";
        string version = XmlPeek("Directory.Build.props", "//Version");
        if (XmlPeek("freecad/package.xml", "/*/*[local-name()='version']") != version)
            throw new CakeException($"Give freecad/package.xml the version {version}.");

        CleanDirectory(Staging);
        CopyDirectory("freecad/freecad", $"{AddOn}/freecad");
        DeleteDirectories(GetDirectories($"{AddOn}/**/__pycache__"), new DeleteDirectorySettings { Recursive = true });
        CopyFiles(new[] { "freecad/package.xml", "freecad/README.md", "LICENSE" }, AddOn);
        EnsureDirectoryExists(packages);
        Zip(Staging, $"{packages}/Evacuation.FreeCAD.{version}.zip");
    });

Task("Pack")
    .Description("Packs the libraries, the addin, the tool and the FreeCAD add-on into artifacts/packages.")
    .IsDependentOn("PackAddin")
    .IsDependentOn("PackFreeCad")
    .DoesForEach(new[] { "Evacuation.Geometry", "Evacuation.Engine", "Evacuation.Dxf", "Evacuation.Ifc", "Evacuation.Cad" }, library => Pack($"src/{library}"))
    .Does(() => Pack(Cli, Precompiled()));

Task("Publish")
    .Description("Makes evac as one file that needs no .NET, in artifacts/single. [--runtime=RID]...")
    .DoesForEach(Arguments<string>("runtime", new[] { "linux-x64", "win-x64" }), runtime =>
    {
        string folder = $"artifacts/single/{runtime}", extension = runtime.StartsWith("win") ? ".exe" : "";
        CleanDirectory(folder);
        DotNetPublish(Cli, new DotNetPublishSettings
        {
            Configuration = configuration, Runtime = runtime, SelfContained = true, PublishSingleFile = true, OutputDirectory = folder,
            MSBuildSettings = Precompiled(), NoLogo = true, Verbosity = DotNetVerbosity.Quiet,
        });
        MoveFile($"{folder}/Evacuation.Cad.Cli{extension}", $"{folder}/evac{extension}");
        DeleteFiles($"{folder}/*.xml");
        DeleteFiles($"{folder}/aspnetcorev2_inprocess.dll"); // Only IIS needs it.
    });

Task("Benchmark")
    .Description("Runs benchmarks, each of which prints a table. [--benchmark=NAME]...")
    .DoesForEach(Arguments<string>("benchmark", new[] { "start-up", "limits", "batch" }), name =>
        DotNetRun("tests/Evacuation.Benchmarks", new ProcessArgumentBuilder().Append(name), new DotNetRunSettings { Configuration = configuration }));

// A script loads its addins before it runs, so the one that has just been packed needs a script of its own.
Task("Plan")
    .Description("Plans drawings through the addin. [--drawings=FOLDER|GLOB] [--out=FOLDER] [--shard=I/N] [--force] [--strict] [--occupancy=USE] [--max-seconds=S]")
    .IsDependentOn("PackAddin")
    .Does(() =>
    {
        // Cake keeps an addin by its version, which does not change from build to build.
        var addins = MakeAbsolute(Directory("artifacts/addins"));
        CleanDirectory(addins);
        var arguments = new ProcessArgumentBuilder().Append("cake").Append("plan.cake").AppendQuoted($"--nuget_source={packages}").AppendQuoted($"--paths_addins={addins}");
        foreach (string name in new[] { "drawings", "out", "shard", "force", "strict", "occupancy", "max-seconds" }.Where(HasArgument))
            arguments.AppendQuoted($"--{name}={Argument(name, "true").TrimEnd('\\')}");
        if (StartProcess("dotnet", new ProcessSettings { Arguments = arguments }) is var status and not 0)
            throw new CakeException(status, "Not every drawing passed. See above.");
    });

RunTargets(Arguments<string>("target", new[] { "Test" }));
