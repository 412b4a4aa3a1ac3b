using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Signage;

/// <summary>
/// Places few signs so that from everywhere, within a step or two, one is in sight that is on the way to the exit and
/// nearer to it. Following such signs must end at an exit. The farthest cell without one goes first, and gets the sign
/// that <see cref="SignChooser"/> finds best. Signs that later ones make needless are then taken away.
/// </summary>
internal sealed class SignPlacer
{
    // A room needs no sign if it has one door, is no larger than this in square metres, and holds under 50 people.
    private const double LargestPlainRoom = 100;
    private const double CrowdedRoom = 49.5;

    private readonly StoreyPlan plan;
    private readonly SignSight sight;
    private readonly SignChooser chooser;
    private readonly Dictionary<Readership, List<Sign>> signs = [];

    /// <summary>The sign that each cell follows; null if it has none yet, or is at its exit.</summary>
    private readonly Sign?[] guideOf;

    private SignPlacer(StoreyPlan plan, SignSight sight, SignChooser chooser, Sign?[] guideOf)
    {
        this.plan = plan;
        this.sight = sight;
        this.chooser = chooser;
        this.guideOf = guideOf;
    }

    /// <summary>By exit, and nearest to it first.</summary>
    public static List<Sign> Place(StoreyPlan plan, double range)
    {
        var sight = new SignSight(plan, range);
        var chooser = new SignChooser(plan, sight);
        var guideOf = new Sign?[plan.Floor.CellCount];
        HashSet<Space> plainRooms = [.. plan.Storey.Spaces.All.Where(space => IsPlainRoom(plan, space))];

        // Nobody follows a sign for another way out, so each has its signs placed alone.
        List<int>[] cellsByBank = [.. plan.Storey.Exits.Select(_ => new List<int>())];
        foreach (int cell in plan.Routes.FarthestFirst)
            cellsByBank[plan.BankOf(cell)].Add(cell);
        List<Sign>[] placed = SideBySide.Map([.. cellsByBank.Where(cells => cells.Count > 0)], cells =>
            new SignPlacer(plan, sight, chooser, guideOf).Place(cells, plainRooms)
        );
        return
        [
            .. from sign in placed.SelectMany(some => some)
            orderby plan.ExitIndexOf(sign.Cell), plan.Routes.Distance[sign.Cell], sign.Cell
            select sign,
        ];
    }

    private List<Sign> Place(List<int> farthestFirst, HashSet<Space> plainRooms)
    {
        Sign atExit = chooser.AtExit(farthestFirst.FindAll(cell => plan.Plan.Next[cell] == Floor.None));
        SignsFor(sight.ReadershipOf(atExit.Cell)).Add(atExit);

        List<Sign> added = GuideEveryone(farthestFirst, atExit);
        Dictionary<Sign, List<int>> followers = [];
        AddFollowers(farthestFirst, followers);

        // A sign over a door is the last to go.
        List<Sign> leastNeededFirst =
        [
            .. added.OrderBy(sign => sign.Mounting == Mounting.Door).ThenBy(sign => followers[sign].Count),
        ];
        foreach (Sign sign in leastNeededFirst)
            TryDrop(sign, followers);

        return [.. signs.Values.SelectMany(some => some).Select(sign => sign with { IsOptional = IsOptional(sign) })];

        bool IsOptional(Sign sign) =>
            sign.Mounting != Mounting.Exit
            && followers[sign].Append(sign.Cell).All(cell => plainRooms.Contains(plan.Storey.SpaceOf(cell)));
    }

    /// <summary>Returns the signs that it added.</summary>
    private List<Sign> GuideEveryone(List<int> farthestFirst, Sign atExit)
    {
        List<Sign> placed = [atExit];
        foreach (int cell in farthestFirst)
        {
            if (TryGuide(cell))
                continue;

            Sign sign = chooser.BestFor(cell, isUnguided: other => guideOf[other] is null, placed);
            guideOf[cell] = sign;
            List<Sign> known = SignsFor(sight.ReadershipOf(sign.Cell));
            if (known.Contains(sign))
                continue;

            known.Add(sign);
            placed.Add(sign);
        }

        return placed[1..];
    }

    private List<Sign> SignsFor(Readership readership)
    {
        signs.TryAdd(readership, []);
        return signs[readership];
    }

    /// <summary>
    /// Gives a cell one of the signs that there are. Someone a step or two from a lane is at the exit, and needs none.
    /// </summary>
    private bool TryGuide(int cell)
    {
        foreach (int from in sight.Viewpoints(cell))
        {
            guideOf[cell] = FirstThatGuides(cell, from);
            if (guideOf[cell] is not null || plan.Plan.Next[from] == Floor.None)
                return true;
        }

        return false;
    }

    /// <summary>The latest signs are tried first, since they were placed for cells about as far.</summary>
    private Sign? FirstThatGuides(int cell, int from)
    {
        if (!signs.TryGetValue(sight.ReadershipOf(from), out List<Sign>? known))
            return null;

        for (int i = known.Count - 1; i >= 0; i--)
        {
            if (sight.Guides(known[i], cell, from))
                return known[i];
        }

        return null;
    }

    private void TryDrop(Sign sign, Dictionary<Sign, List<int>> followers)
    {
        List<Sign> known = SignsFor(sight.ReadershipOf(sign.Cell));
        known.Remove(sign);
        if (followers[sign].TrueForAll(TryGuide))
            AddFollowers(followers[sign], followers);
        else
            known.Add(sign);
    }

    private void AddFollowers(IEnumerable<int> cells, Dictionary<Sign, List<int>> followers)
    {
        foreach (int cell in cells)
        {
            if (guideOf[cell] is not { } guide)
                continue;

            if (followers.TryGetValue(guide, out List<int>? known))
                known.Add(cell);
            else
                followers[guide] = [cell];
        }
    }

    private static bool IsPlainRoom(StoreyPlan plan, Space space)
    {
        if (!space.ReachesExit || space.Area > LargestPlainRoom || plan.Storey.OpeningsOf(space).Count() != 1)
            return false;
        return plan.Timing is not { } timing
            || plan.Storey.CellsOf(space).Sum(cell => timing.PeopleByCell[cell]) < CrowdedRoom;
    }
}
