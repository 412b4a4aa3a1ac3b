using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>
/// What a storey's sheet says of a building's stairs: where they lead, and where people leave them. Sizes are in letter
/// heights.
/// </summary>
internal sealed class StairMarks(IEnumerable<RunLoad> runs, BuildingColours colours)
{
    private const double ArrivalRadius = 0.9;
    private const double ArrivalWidth = 0.15;

    /// <summary>Fewer people round to nobody.</summary>
    private const double FewestPeople = 0.5;

    private readonly ILookup<Landing, double> steppingOff = runs.ToLookup(run => run.Move.To, run => run.SteppingOff);

    /// <summary>The people who start on a storey and leave it by one of its exits or stairs.</summary>
    public static double OwnPeople(ExitLoad way)
    {
        StoreyPlan plan = way.Storey.Plan;
        return plan.CellsByExit[way.Index].Sum(cell => plan.Timing!.PeopleByCell[cell]);
    }

    /// <summary>The label's second line, for a way on to a stair or a bank of exits.</summary>
    public static string LoadInWords(List<ExitLoad> bank)
    {
        double own = bank.Sum(OwnPeople);
        double others = bank.Sum(way => way.Load) - own;
        string load =
            others < FewestPeople ? Words.People(own) : Invariant($"{own:0} from here, {others:0} from stairs");
        return bank[0].Storey.Plan.Trips.TryGetValue(bank[0].Index, out StairTrip? trip)
            ? $"{StairWords.Of(trip)}: {load}"
            : load;
    }

    /// <summary>The symbol for a place where people leave a stair: a diamond.</summary>
    public static void DrawArrival(Sheet sheet, Vec2 place, double letter) =>
        sheet.Ring(OutputLayers.Labels, ArrivalWidth * letter, Diamond(place, letter));

    public void DrawArrivals(Sheet sheet, StoreyPlan plan, ExitLabels labels, double letter)
    {
        foreach (StairTrip trip in plan.Arrivals)
        {
            Vec2 place = plan.Floor.Centre(trip.Place.Cell);
            string stair = trip.End.Entrance.Stair;
            if (!sheet.ExitLayers.ContainsKey(stair))
                PlanSheet.AddExitLayer(sheet, stair, colours.OfStair(stair));
            sheet.Fill(sheet.ExitLayers[stair], [Diamond(place, letter)]);
            DrawArrival(sheet, place, letter);
            labels.Label(
                place,
                -trip.End.Entrance.Inwards,
                $"Leave stair {stair}",
                Words.People(steppingOff[trip.End].Sum())
            );
        }
    }

    private static Vec2[] Diamond(Vec2 place, double letter)
    {
        double radius = ArrivalRadius * letter;
        Vec2[] corners = [new(radius, 0), new(0, radius), new(-radius, 0), new(0, -radius)];
        return Array.ConvertAll(corners, corner => place + corner);
    }
}
