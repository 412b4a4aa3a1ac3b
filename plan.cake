// Run by `dotnet cake --target=Plan`, which packs the addin first. Copy it as a start for a script of your own.
#addin nuget:?package=Cake.Evacuation&version=0.1.0

var settings = new EvacuationSettings
{
    OutputDirectory = Argument("out", "out"),
    Shard = Argument<string>("shard", null),
    Force = Argument("force", false),
    FailOnWarnings = Argument("strict", false),
    MaxEvacuationTime = HasArgument("max-seconds") ? TimeSpan.FromSeconds(Argument<double>("max-seconds")) : null,
};
if (HasArgument("occupancy"))
    settings.With("occupancy", Argument<string>("occupancy"));

PlanEvacuations(Argument("drawings", "sample-drawings"), settings);
