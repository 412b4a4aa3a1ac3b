using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Results;

/// <summary>The kinds of building work that are advised.</summary>
internal enum ChangeKind
{
    UseDoor,
    RehangDoor,
    WidenDoor,
    WidenExit,
    NewDoor,
    NewExit,
    WidenPassage,
    WidenStair,
}

/// <summary>One piece of building work. Lengths are in metres.</summary>
/// <param name="Kind">What is done.</param>
/// <param name="Subject">What it is done to, or where, in words.</param>
/// <param name="Alteration">The same as a setting.</param>
/// <param name="Line">Where it is.</param>
/// <param name="Scale">That of its storey's drawing.</param>
internal sealed record ChangeStep(
    ChangeKind Kind,
    string Subject,
    Alteration Alteration,
    Segment Line,
    DrawingScale Scale
)
{
    /// <summary>A wider opening needs a longer lintel, and a wider stair more of each floor.</summary>
    private const double WorkPerMetreOfWidth = 1.5;

    /// <summary>Null on a single floor. A stair has its lowest.</summary>
    public required string? Storey { get; init; }

    /// <summary>The clear width before it; zero for what is new.</summary>
    public required double Was { get; init; }

    public required double Width { get; init; }

    /// <summary>The storeys that a stair climbs.</summary>
    public int Flights { get; init; }

    public DrawingPoint Place => Scale.Point(Line.Middle);

    /// <summary>Such as "widen-door". Scripts depend on it.</summary>
    public string KindName =>
        Kind switch
        {
            ChangeKind.UseDoor => "use-door",
            ChangeKind.RehangDoor => "rehang-door",
            ChangeKind.WidenDoor => "widen-door",
            ChangeKind.WidenExit => "widen-exit",
            ChangeKind.NewDoor => "new-door",
            ChangeKind.NewExit => "new-exit",
            ChangeKind.WidenPassage => "widen-passage",
            _ => "widen-stair",
        };

    /// <summary>In points, of which signing a door as an exit is one. They only put changes in order.</summary>
    public double Work =>
        Kind switch
        {
            ChangeKind.UseDoor or ChangeKind.RehangDoor => 1,
            ChangeKind.WidenDoor or ChangeKind.NewDoor => 3 + WorkOfWidth,
            ChangeKind.WidenExit or ChangeKind.NewExit => 4 + WorkOfWidth,
            ChangeKind.WidenPassage => 8 + Line.Length + WorkOfWidth,
            _ => Flights * (12 + WorkOfWidth),
        };

    public string Text => Storey is null || Kind == ChangeKind.WidenStair ? $"{Words}." : $"On '{Storey}': {Words}.";

    private double WorkOfWidth => WorkPerMetreOfWidth * (Width - Was);

    private Phrase Words =>
        Kind switch
        {
            ChangeKind.UseDoor => (Phrase)$"Make the outer door of {Subject} an exit, {Width:0.00} m wide",
            ChangeKind.RehangDoor => $"Make {Subject} open the way that people go",
            ChangeKind.NewDoor => $"Add a door of {Width:0.00} m between {Subject}",
            ChangeKind.NewExit => $"Add an exit of {Width:0.00} m in the outer wall of {Subject}",
            ChangeKind.WidenPassage => $"Widen {Subject} from {Was:0.00} to {Width:0.00} m, by moving a wall",
            _ => $"Widen {Subject} from {Was:0.00} to {Width:0.00} m",
        };
}
