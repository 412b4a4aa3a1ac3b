using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Modelling;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Stacking;

/// <summary>What a building changes in the elements of one of its storeys.</summary>
/// <param name="StairDoors">The exits that lead on to a stair, and so are only doors.</param>
/// <param name="Railings">Round its open stairs.</param>
/// <param name="Entrances">The ways on to its stairs, which are its exits too.</param>
/// <param name="ClosedExits">The names of its exits that nobody may use.</param>
internal sealed record StoreyChanges(
    IReadOnlyList<ExitMark> StairDoors,
    IReadOnlyList<Barrier> Railings,
    IReadOnlyList<StairEntrance> Entrances,
    IReadOnlyList<string> ClosedExits
)
{
    public bool IsSameAs(StoreyChanges other) =>
        StairDoors.SequenceEqual(other.StairDoors)
        && Railings.SequenceEqual(other.Railings)
        && Entrances.SequenceEqual(other.Entrances)
        && ClosedExits.SequenceEqual(other.ClosedExits);
}

/// <summary>The source of a storey. A typical floor's is read and modelled once, however many storeys use it.</summary>
internal sealed class StoreyDrawing
{
    private readonly List<(StoreyChanges Changes, Lazy<Outcome<Building>> Model)> models = [];
    private readonly Lazy<Outcome<Building>> bare;

    /// <param name="read">A source that has elements.</param>
    /// <param name="settings">Those that it was read with.</param>
    /// <param name="cancellation">It throws if this is cancelled.</param>
    public StoreyDrawing(Outcome<Source> read, PlanSettings settings, CancellationToken cancellation)
    {
        Read = read;
        Settings = settings;
        Elements = Corrections.WithAddedExits(read.Value.Elements!, settings);

        // A stairwell behind an exit may be left out as a place of safety, so stairs are looked for without the exits.
        PlanSettings plain = settings with { OuterDoorsAreExits = false, ClosedExits = [] };
        bare = new(() => BuildingModeller.Build(Elements with { Exits = [] }, plain, cancellation));

        // A model hands over its stairs itself.
        List<Segment> exits = [.. Elements.Exits.Lines()];
        Stairs = read.Value is not ModelStorey
            ? [.. Bare.Value.Storeys.SelectMany(plan => new StairSurvey(plan, exits).Stairs())]
            : [];
    }

    /// <summary>It is aligned and its stairs are found as it is drawn.</summary>
    private StoreyDrawing(StoreyDrawing drawn, IReadOnlyList<Alteration> alterations)
    {
        Read = drawn.Read;
        Settings = drawn.Settings;
        Elements = drawn.Elements with { Alterations = alterations };
        bare = drawn.bare;
        Stairs = drawn.Stairs;
    }

    public Outcome<Source> Read { get; }
    public PlanSettings Settings { get; }
    public StoreyElements Elements { get; }
    public DrawingScale Scale => Elements.Scale;

    /// <summary>Its plans, modelled without any exit.</summary>
    public Outcome<Building> Bare => bare.Value;

    public IReadOnlyList<DrawnStair> Stairs { get; }

    /// <summary>The same drawing with just these alterations.</summary>
    public StoreyDrawing With(IReadOnlyList<Alteration> alterations) =>
        alterations.SequenceEqual(Elements.Alterations) ? this : new StoreyDrawing(this, alterations);

    /// <summary>Its plans as a storey of a building. It is safe to call from several threads.</summary>
    public Outcome<Building> Model(StoreyChanges changes, CancellationToken cancellation)
    {
        Lazy<Outcome<Building>>? model;
        lock (models)
        {
            model = models.Find(known => known.Changes.IsSameAs(changes)).Model;
            if (model is null)
            {
                model = new(() => Build(changes, cancellation));
                models.Add((changes, model));
            }
        }

        return model.Value;
    }

    /// <summary>A straight stair has two ways on to it on one storey.</summary>
    private static IEnumerable<ExitMark> MarksOf(IEnumerable<StairEntrance> entrances) =>
        entrances
            .GroupBy(entrance => entrance.Stair)
            .SelectMany(same =>
                same.Select((entrance, i) => entrance.Mark(i == 0 ? same.Key : Invariant($"{same.Key}-{i + 1}")))
            );

    private Outcome<Building> Build(StoreyChanges changes, CancellationToken cancellation)
    {
        // An exit needs no door symbol and no gap in its wall, but a doorway does.
        List<Segment> undrawn =
        [
            .. changes
                .StairDoors.Where(mark => mark.Area is null)
                .Lines()
                .Where(line => !Door.IsAmong(line, Elements.Doors.Where(door => !door.IsDoubtful).Lines())),
        ];
        StoreyElements elements = Elements with
        {
            Barriers = [.. WallCutter.Open(Elements.Barriers, undrawn).Barriers, .. changes.Railings],
            Doors =
            [
                .. Elements.Doors.Where(door => !Door.IsAmong(door.Line, undrawn)),
                .. undrawn.Select(line => new Door(line, DoorKind.Given)),
            ],
            Exits = [.. Elements.Exits.Except(changes.StairDoors), .. MarksOf(changes.Entrances)],
        };
        return BuildingModeller.Build(elements, Settings with { ClosedExits = changes.ClosedExits }, cancellation);
    }
}
