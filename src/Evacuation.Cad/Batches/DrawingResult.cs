using System.Text.Json.Nodes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Batches;

/// <summary>
/// What became of a drawing. It holds no geometry, so that a long batch takes no more memory than a short one.
/// </summary>
/// <param name="Drawing">The drawing.</param>
/// <param name="Digest">Null if it failed.</param>
/// <param name="Files">The paths of its outputs.</param>
internal sealed record DrawingResult(DrawingFile Drawing, PlanDigest? Digest, IReadOnlyList<string> Files)
{
    public const string Stopped = "Stopped before there was a plan.";

    /// <summary>Why there is no plan.</summary>
    public Exception? Fault { get; private init; }

    /// <summary>Whether it was up to date, so that this is an earlier run's result.</summary>
    public bool WasSkipped { get; init; }

    /// <summary>The fault in the command's words.</summary>
    public string? Error =>
        Fault switch
        {
            null => null,
            BadInputException bad => bad.MessageFor(Audience.Command),
            OperationCanceledException => Stopped,
            _ => $"A fault in evac, not in the drawing: {Fault.Message}",
        };

    public static DrawingResult Failed(DrawingFile drawing, Exception fault) =>
        new(drawing, null, []) { Fault = fault };

    /// <summary>The plan's JSON, with the paths as this run knows them.</summary>
    public string ToJson()
    {
        JsonNode report = JsonNode.Parse(Digest!.Report)!;
        report["input"] = Drawing.FilePath;
        report["files"] = JsonParts.Each(Files, path => path);
        return report.ToJsonString();
    }
}
