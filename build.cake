// dotnet cake [--target=Build|Test|Plan] [--drawings=FOLDER] [--out=FOLDER]
var configuration = Argument("configuration", "Release");

Task("Build")
    .Does(() => DotNetBuild("Evacuation.Cad.sln", new DotNetBuildSettings { Configuration = configuration }));

Task("Test")
    .IsDependentOn("Build")
    .Does(() => DotNetTest("Evacuation.Cad.sln", new DotNetTestSettings { Configuration = configuration, NoBuild = true }));

Task("Plan")
    .Description("Plans every drawing in a folder.")
    .Does(() => DotNetRun(
        "src/Evacuation.Cad.Cli",
        new ProcessArgumentBuilder().Append("plan").AppendQuoted(Argument("drawings", "sample-drawings")).Append("--out").AppendQuoted(Argument("out", "out")),
        new DotNetRunSettings { Configuration = configuration }));

RunTarget(Argument("target", "Test"));
