namespace Evacuation.Engine;

/// <summary>
/// Floors whose optima are known by proof, from <i>Evacuation of rectilinear polygons</i> by Fekete, Gray and Kröller.
/// Each is returned as the text of a <see cref="TextGrid"/>.
/// </summary>
public static class Constructions
{
    private const int MostCells = 10_000_000;
    private const int Letters = 26;
    private const int CellsPerTromino = 3;

    /// <summary>
    /// A floor with two exits that has two equal confluent classes exactly when the numbers have two equal halves.
    /// </summary>
    /// <remarks>
    /// Each number is a dead end between two corridors, and can join either. It is scaled so that the 2m cells which
    /// link the m dead ends cannot make up a difference, and the corridors have tails too long to give away.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// There is no number, one is under 1, or the floor would have over ten million cells.
    /// </exception>
    public static string Partition(IReadOnlyList<int> numbers)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        bool areValid = numbers.Count > 0 && numbers.All(number => number > 0);
        Require(areValid, "Partition needs one or more numbers, each at least 1.");
        int linkCells = 2 * numbers.Count;
        int scale = linkCells + 1;

        // These are doubles so that they cannot overflow before the size is checked.
        double deadEndCells = scale * numbers.Sum(number => (double)number);
        double width = numbers.Count + 1 + deadEndCells;
        double tail = (2 * width) + deadEndCells + linkCells;

        // A tail has as many cells as the floor without its two tails.
        RequireSize(3 * tail);

        string corridor = new('.', (int)(tail + width) - 1);
        string margin = new('#', (int)tail);
        var links = numbers.Select(number => new string('#', (scale * number) - 1) + ".#");
        var deadEnds = numbers.Select(number => new string('.', scale * number) + '#');
        string linkRow = margin + string.Concat(links) + '#';
        string deadEndRow = margin + string.Concat(deadEnds) + '#';
        return Lines([corridor + 'A', linkRow, deadEndRow, linkRow, corridor + 'B']);
    }

    /// <summary>
    /// The comb with k exits and teeth of mk cells. It takes 2mk + 2 steps confluently and mk + m + 2 freely.
    /// </summary>
    /// <param name="exits">k, from 1 to 26.</param>
    /// <param name="size">m, at least 1.</param>
    /// <exception cref="ArgumentException">
    /// A number is out of range, or the floor would have over ten million cells.
    /// </exception>
    public static string Comb(int exits, int size) => Comb(exits, size, toothFactor: exits);

    /// <summary>
    /// The comb with teeth of m(k - 1) cells. As m grows, the price of fixed signs tends to 2 - 1/k, beyond the paper's
    /// limit.
    /// </summary>
    /// <param name="exits">k, from 2 to 26.</param>
    /// <param name="size">m, at least 1.</param>
    /// <exception cref="ArgumentException">
    /// A number is out of range, or the floor would have over ten million cells.
    /// </exception>
    public static string ShortComb(int exits, int size)
    {
        Require(exits >= 2, "The short comb needs at least 2 exits, or it has no teeth.");
        return Comb(exits, size, toothFactor: exits - 1);
    }

    /// <summary>
    /// A floor tiled by right trominoes, each with one lane in an outer wall. Its optimum is three steps.
    /// </summary>
    /// <param name="count">The number of trominoes, at least 1. The lanes' letters start again after Z.</param>
    /// <param name="seed">Chooses the tiling.</param>
    /// <exception cref="ArgumentException">
    /// The count is under 1, or the floor would have over ten million cells.
    /// </exception>
    public static string Trominoes(int count, int seed)
    {
        Require(count >= 1, "The floor needs at least 1 tromino.");
        RequireSize((double)CellsPerTromino * count);
        var tiles = new TrominoTiling(seed).Lay(count);
        return GridOf(tiles.SelectMany(tile => tile.Select(cell => (cell, IsLane: cell == tile[0]))));
    }

    /// <summary>
    /// A floor with three cells for each lane, which empties in three steps exactly when some variables of a formula
    /// can be made true so that each clause has one.
    /// </summary>
    /// <param name="picture">
    /// The formula on a grid. <c>V</c> is a variable, <c>C</c> a clause, <c>-</c> and <c>|</c> are wires, and <c>+</c>
    /// is a turn. Each variable has three wires to clauses, and each clause three to variables.
    /// </param>
    /// <exception cref="FormatException">It is no such formula. The message says where.</exception>
    /// <exception cref="ArgumentException">The floor would cover over ten million cells.</exception>
    public static string OneInThree(string picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        const int Pitch = Gadget.Size + 1;
        var formula = new FormulaPicture(picture);
        RequireSize(Pitch * Pitch * (formula.Places.Max(place => place.X) + 1.0) * (formula.Places[^1].Y + 1));
        return GridOf(
            from place in formula.Places
            from part in Gadget.For(formula.MarkAt(place), formula.SidesAt(place)).Cells()
            let cell = new Cell((Pitch * place.X) + part.Cell.X, (Pitch * place.Y) + part.Cell.Y)
            select (cell, IsLane: part.Mark == Gadget.LaneMark)
        );
    }

    // The lanes get their letters in turn.
    private static string GridOf(IEnumerable<(Cell Cell, bool IsLane)> floor)
    {
        var cells = floor.ToList();
        int left = cells.Min(one => one.Cell.X);
        int top = cells.Min(one => one.Cell.Y);
        int width = cells.Max(one => one.Cell.X) - left + 1;
        int height = cells.Max(one => one.Cell.Y) - top + 1;

        char[][] rows = [.. Enumerable.Range(0, height).Select(_ => new string('#', width).ToCharArray())];
        int lanes = 0;
        foreach (var (cell, isLane) in cells)
            rows[cell.Y - top][cell.X - left] = isLane ? Letter(lanes++) : '.';
        return Lines(rows.Select(row => new string(row)));
    }

    // A tooth stands on every other cell of the back's first 2k, with its lane at its foot. The other mk cells are the
    // tail. A tooth has m times the factor cells.
    private static string Comb(int exits, int size, int toothFactor)
    {
        Require(exits is >= 1 and <= Letters, $"A comb has from 1 to {Letters} exits, not {exits}.");
        Require(size >= 1, $"A comb's size must be at least 1, not {size}.");
        double cellsPerExit = 2 + (size * (toothFactor + 1.0));
        RequireSize(exits * cellsPerExit);

        int toothLength = size * toothFactor;
        string toothRow = string.Join('#', Enumerable.Repeat('.', exits));
        string laneRow = string.Join('#', Enumerable.Range(0, exits).Select(Letter));
        string back = new('.', exits * (2 + size));
        return Lines([.. Enumerable.Repeat(toothRow, toothLength - 1), laneRow, back]);
    }

    private static char Letter(int exit) => (char)('A' + (exit % Letters));

    private static string Lines(IEnumerable<string> rows) => string.Join('\n', rows) + '\n';

    private static void RequireSize(double cells) =>
        Require(
            cells <= MostCells,
            $"The floor would have {cells:0} cells, and the limit is {MostCells}. Ask for a smaller one."
        );

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
