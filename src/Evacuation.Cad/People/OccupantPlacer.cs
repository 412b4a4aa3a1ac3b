using System.Globalization;
using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>What is special about the people of a model.</summary>
/// <param name="StoreyNames">Its storeys lie over each other, so a point alone does not tell which is meant.</param>
/// <param name="AreSuggested">Set if the user gave none, so that its rooms suggest their own.</param>
internal sealed record ModelPeople(IReadOnlyDictionary<Storey, string> StoreyNames, bool AreSuggested)
{
    /// <summary>The storeys that share the rooms file, and are given their people apart from these.</summary>
    public IReadOnlyList<string> PlacedApart { get; init; } = [];
}

/// <summary>
/// Puts people on a building's storeys: first by the rooms file, then by the head count or the occupancy for all other
/// cells.
/// </summary>
internal static class OccupantPlacer
{
    /// <summary>In square metres for each person.</summary>
    private const double SparsestOccupancy = 1e5;

    /// <summary>One for each storey that has exits.</summary>
    /// <exception cref="BadInputException">The rooms file or the occupancy cannot be used.</exception>
    public static Outcome<IReadOnlyList<Occupants>> Place(
        Building building,
        PlanSettings settings,
        CodeTable code,
        DrawingScale scale,
        ModelPeople? model = null
    )
    {
        var log = new FindingLog(scale);
        List<RoomAssignments> assigned = [.. building.StoreysWithExits.Select(storey => new RoomAssignments(storey))];
        IReadOnlyList<Finding> ofRoomsFile = [];
        try
        {
            if (settings.RoomsFile is { } path)
            {
                ofRoomsFile = RoomMatcher.Assign(
                    settings.Drafts.ReadBytes(path),
                    new RoomFinder(building, scale, model?.StoreyNames) { OtherStoreys = model?.PlacedApart ?? [] },
                    code,
                    assigned
                );
            }
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In the rooms file '{settings.RoomsFile}':");
        }

        if (model is { AreSuggested: true })
            ModelRooms.Suggest(assigned, code, log);

        double inOtherCells = PeopleInOtherCells(assigned, settings, code, log);
        List<Occupants> placed = assigned.ConvertAll(storey => storey.Completed(inOtherCells));
        if (model is { AreSuggested: false })
            ModelRooms.ReportUnderfilled(assigned, placed, log);
        return new Outcome<IReadOnlyList<Occupants>>(placed, [.. ofRoomsFile, .. log.Findings]);
    }

    private static double PeopleInOtherCells(
        List<RoomAssignments> assigned,
        PlanSettings settings,
        CodeTable code,
        FindingLog log
    )
    {
        int otherCells = assigned.Sum(storey => storey.OtherCells);
        double cellArea = settings.CellSize * settings.CellSize;
        if (settings.People > 0 && otherCells == 0)
        {
            throw new BadInputException(
                ProblemCodes.BadSetting,
                $"The rooms file covers the whole floor, so there is nowhere for {Terms.People} to be. Leave it out."
            );
        }

        if (settings.People is { } people)
            return people / (double)Math.Max(1, otherCells);
        if (settings.Occupancy is { } occupancy)
            return cellArea / AreaPerPerson(occupancy, code);

        if (otherCells == assigned.Sum(storey => storey.Storey.Floor.CellCount))
        {
            log.Note(
                FindingCodes.PeopleAssumed,
                $"The rooms file gives no people, so every cell holds one. {Remedies.GivePeople}"
            );
            return 1;
        }

        if (otherCells > 0)
        {
            log.Note(
                FindingCodes.PeopleAssumed,
                $"The {otherCells * cellArea:0} m² that the rooms file does not cover was taken as empty. "
                    + $"{Remedies.FillFloor}"
            );
        }

        return 0;
    }

    /// <exception cref="BadInputException">It is neither a use nor a number.</exception>
    public static double AreaPerPerson(string occupancy, CodeTable code)
    {
        string number = occupancy.Replace(',', '.');
        bool isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double area);
        if (isNumber && area is >= RoomsFile.DensestOccupancy and <= SparsestOccupancy)
            return area;

        return code.AreaPerPerson(occupancy)
            ?? throw new BadInputException(
                ProblemCodes.BadSetting,
                $"{Terms.Occupancy} takes square metres per person or a use, not '{occupancy}'. "
                    + $"The uses are {string.Join(", ", code.Uses)}."
            );
    }
}
