using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Advising;

/// <summary>Proposes a floor's outer doors as exits, and new exits and doors where its walls have room.</summary>
internal sealed class NewWays(TrialFloor floor, WallSites sites, CodeTable code)
{
    /// <summary>A new exit is no narrower, in metres, if there is room.</summary>
    private const double UsualExit = 1.2;

    private readonly Storey storey = floor.Storey;

    public IEnumerable<Proposal> All()
    {
        bool mayGetExits = floor.MayBeOnGround && sites.IsAtGroundLevel;
        IEnumerable<ExitCandidate> outerDoors = storey.Candidates.Where(door =>
            floor.MayBeOnGround && door.Kind == ExitCandidateKind.OuterDoor
        );
        IEnumerable<WallSite> usable = sites.All.Where(site => mayGetExits || site.Beyond != Floor.None);
        return outerDoors.Select(Use).OfType<Proposal>().Concat(usable.Select(Cut));
    }

    private Proposal? Use(ExitCandidate door)
    {
        IEnumerable<int> inside = storey.Floor.Grid.FacingEitherSide(door.Line, CellGrid.PanelDepth);
        List<int> cells = [.. inside.Where(storey.Floor.Holds).Select(storey.Floor.CellAt)];
        if (cells.Count == 0)
            return null;

        int cell = cells.MinBy(cell => Rounded.ToMillimetre(storey.Floor.Centre(cell).DistanceTo(door.Line.Middle)));
        Space space = storey.SpaceOf(cell);
        return new Proposal(floor, [Size(ChangeKind.UseDoor, storey.NameOf(space), door.Line, cell, Floor.None)])
        {
            Spaces = [space],
        };
    }

    private Proposal Cut(WallSite site)
    {
        bool isExit = site.Beyond == Floor.None;
        Space[] spaces = isExit
            ? [storey.SpaceOf(site.Cell)]
            : [storey.SpaceOf(site.Cell), storey.SpaceOf(site.Beyond)];
        string subject = string.Join(" and ", spaces.Select(storey.NameOf));
        double least = isExit && site.Wall.Door(UsualExit) is not null ? UsualExit : 0;
        IEnumerable<Segment> lines = UsualSizes
            .Doors.Where(width => width >= least)
            .Select(site.Wall.Door)
            .OfType<Segment>();
        ChangeKind kind = isExit ? ChangeKind.NewExit : ChangeKind.NewDoor;
        return new Proposal(floor, lines.Select(line => Size(kind, subject, line, site.Cell, site.Beyond)))
        {
            Spaces = spaces,
        };
    }

    private (ChangeStep, Relief[]) Size(ChangeKind kind, string subject, Segment line, int cell, int beyond)
    {
        bool isExit = beyond == Floor.None;
        var alteration = new Alteration(isExit ? AlterationKind.Exit : AlterationKind.Door);
        ChangeStep step = floor.Step(kind, subject, alteration, line, was: 0, Rounded.ToMillimetre(line.Length));
        double capacity = code.Value(RuleNames.Flow) * Pace.EffectiveWidth(line.Length, code);
        var gate = new NewGate(floor.FirstCell + cell, isExit ? beyond : floor.FirstCell + beyond, capacity);
        return (step, [gate with { Bank = BankOf(line, cell, beyond) }]);
    }

    /// <summary>The gate of the doors that a new one would stand side by side with.</summary>
    private int BankOf(Segment line, int cell, int beyond)
    {
        GateNetwork network = floor.Layout.Network;
        int to = beyond == Floor.None ? Compartment.None : network.Compartments.Of[beyond];
        int here = network.Compartments.Of[cell];
        IEnumerable<int> gates =
            from port in network.PortsOutOf[here].Concat(network.PortsInto[here]).Select(index => network.Ports[index])
            where (port.From == here ? port.To : port.From) == to
            where floor.Layout.GatesIn(port.Gate).Any(other => Banks.AreSideBySide(other.Line, line))
            select floor.FirstGate + port.Gate;
        return gates.FirstOrDefault(Gate.None);
    }
}
