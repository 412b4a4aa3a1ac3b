namespace Evacuation.Engine.Tests;

/// <summary>
/// A seeded cubic planar formula. Variables and clauses take turns along a ring, and each has its third wire as an arch
/// above or below the ring's straight side.
/// </summary>
internal sealed class RandomFormula
{
    private readonly int vertices;
    private readonly List<Arch> arches;

    public RandomFormula(int variables, int seed)
    {
        vertices = 2 * variables;
        var random = new Random(seed);
        do arches = TryArches(random);
        while (arches.Count < variables);
    }

    /// <summary>By trying every assignment.</summary>
    public bool IsSatisfiable
    {
        get
        {
            List<int[]> clauses = [.. arches.Select(VariablesOfClauseOn)];
            return Enumerable
                .Range(0, 1 << (vertices / 2))
                .Any(truths => clauses.All(clause => clause.Sum(variable => (truths >> variable) & 1) == 1));
        }
    }

    public string Picture(bool isTransposed)
    {
        int middle = 2 + arches.Max(arch => arch.Height);
        int last = (2 * vertices) + 2;
        var marks = new char[2 * middle, last + 1];
        Line(0, middle, last, middle, '-');
        DrawArch(0, last, top: 0);
        marks[middle, 0] = marks[middle, last] = '+';
        foreach (var (from, to, height, isAbove) in arches)
            DrawArch(2 + (2 * from), 2 + (2 * to), top: middle + ((isAbove ? -1 : 1) * (1 + height)));
        for (int vertex = 0; vertex < vertices; vertex++)
            marks[middle, 2 + (2 * vertex)] = vertex % 2 == 0 ? 'V' : 'C';

        IEnumerable<string> rows = isTransposed
            ? Enumerable.Range(0, last + 1).Select(x => Text(2 * middle, y => Transposed(marks[y, x])))
            : Enumerable.Range(0, 2 * middle).Select(y => Text(last + 1, x => marks[y, x]));
        return string.Join('\n', rows).Replace('\0', ' ');

        void DrawArch(int left, int right, int top)
        {
            Line(left, top, left, middle, '|');
            Line(right, top, right, middle, '|');
            Line(left, top, right, top, '-');
            marks[top, left] = marks[top, right] = '+';
        }

        void Line(int x0, int y0, int x1, int y1, char mark)
        {
            for (int y = Math.Min(y0, y1); y <= Math.Max(y0, y1); y++)
            {
                for (int x = x0; x <= x1; x++)
                    marks[y, x] = mark;
            }
        }
    }

    private static string Text(int length, Func<int, char> markAt) =>
        string.Concat(Enumerable.Range(0, length).Select(markAt));

    private static char Transposed(char mark) =>
        mark switch
        {
            '-' => '|',
            '|' => '-',
            _ => mark,
        };

    private int[] VariablesOfClauseOn(Arch arch)
    {
        var (variable, clause) = arch.From % 2 == 0 ? (arch.From, arch.To) : (arch.To, arch.From);
        return [variable / 2, (clause - 1) / 2, (clause + 1) % vertices / 2];
    }

    /// <summary>They nest like brackets on each side. Some may stay open.</summary>
    private List<Arch> TryArches(Random random)
    {
        List<Arch> closed = [];
        Stack<int>[] open = [new(), new()];
        for (int vertex = 0; vertex < vertices; vertex++)
        {
            int side = random.Next(2);
            bool mayClose = open[side].TryPeek(out int from) && (vertex - from) % 2 == 1;

            // An arch to the very next vertex doubles a wire, which mostly leaves no assignment.
            if (!mayClose || (vertex - from == 1 && vertices > 6 && random.Next(8) > 0))
            {
                open[side].Push(vertex);
                continue;
            }

            IEnumerable<Arch> within = closed.Where(arch => arch.IsAbove == (side == 0) && arch.From > from);
            int height = within.Select(arch => arch.Height + 1).DefaultIfEmpty().Max();
            closed.Add(new Arch(open[side].Pop(), vertex, height, IsAbove: side == 0));
        }

        return closed;
    }

    private sealed record Arch(int From, int To, int Height, bool IsAbove);
}
