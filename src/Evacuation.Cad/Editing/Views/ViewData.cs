using System.Text.Json.Serialization;

namespace Evacuation.Cad.Editing;

// What the editor's page is told. The page's data.d.ts says what each member means.
// Coordinates are the drawing's own, as x and y in turn.

internal sealed record StateView(
    string Name,
    int Run,
    int Scene,
    RunStage Stage,
    double Fraction,
    ResultView? Result,
    TimeView? Before,
    string? Problem,
    string? Assumption,
    string? Undo,
    string? Redo,
    List<string> Unsaved,
    List<string> Conflicts
)
{
    public AdviceView? Advice { get; init; }
}

internal sealed record AdviceView(bool IsDone, double Fraction, string Summary, List<ChangeView> Changes, int? Tried);

internal sealed record ChangeView(string Result, List<StepView> Steps);

internal sealed record StepView(string Text, string? Storey, double[] Line);

internal sealed record TimeView(double Value, string Unit);

internal sealed record ResultView(TimeView Time, string Summary, string Verdict);

internal sealed record StoreyView
{
    public int Scene { get; init; }
    public required int Index { get; init; }
    public required List<string> Storeys { get; init; }
    public required bool IsBuilding { get; init; }
    public required bool IsModel { get; init; }
    public required List<string> Twins { get; init; }
    public required string DrawingKey { get; init; }
    public required double MetresPerUnit { get; init; }
    public required string Unit { get; init; }
    public required double[]? Extent { get; init; }
    public required double[]? Region { get; init; }
    public required double[] Walls { get; init; }
    public required List<double[]> Indoors { get; init; }
    public required List<MarkView> Marks { get; init; }
    public required List<LayerView> Layers { get; init; }
    public required List<FindingView> Findings { get; init; }
    public required Dictionary<string, string> Settings { get; init; }
    public required List<string> Uses { get; init; }
    public required string[] Roles { get; init; }
    public required PictureView? Picture { get; init; }
}

internal enum MarkKind
{
    Exit,
    Candidate,
    Door,
    ShutDoor,
    Barrier,
    Opening,
    LostExit,
    Stair,
}

internal sealed record MarkView(MarkKind Kind, double[] Points, string Title)
{
    public string Name { get; init; } = "";
    public string Detail { get; init; } = "";
    public bool IsClosed { get; init; }
    public bool IsUnlikely { get; init; }
    public double[]? Given { get; init; }
    public double[]? Outwards { get; init; }
    public string? Colour { get; init; }
}

internal sealed record LayerView(string Name, string Role, string Reason, string Given);

internal sealed record FindingView(
    string Code,
    bool IsWarning,
    string Message,
    int? Storey,
    List<double[]> Places,
    List<double[]> Outlines,
    IReadOnlyList<Remedy> Remedies
);

internal sealed record PictureView(double[] Corner, double Unit, string Beneath, string Over);

internal sealed record DrawingView(double[] Extent, List<DrawnLayer> Layers, List<DrawnText> Texts);

internal sealed record DrawnLayer(string Name, bool IsHatching, List<double[]> Lines);

internal sealed record DrawnText(string Text, double X, double Y, double Height, double Degrees, bool IsCentred);

internal sealed record RoomView(string Name, double Area, List<double[]> Outlines, bool ReachesExit)
{
    public double? People { get; init; }
    public double? GivenPeople { get; init; }
    public string GivenUse { get; init; } = "";
    public string Cross { get; init; } = "";
    public double[] Route { get; init; } = [];
    public string Way { get; init; } = "";
}

internal sealed record Reply(string Message);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(Edit))]
[JsonSerializable(typeof(StateView))]
[JsonSerializable(typeof(StoreyView))]
[JsonSerializable(typeof(DrawingView))]
[JsonSerializable(typeof(RoomView))]
[JsonSerializable(typeof(Reply))]
internal sealed partial class ViewJson : JsonSerializerContext;
