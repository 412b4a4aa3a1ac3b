using System.Text;

namespace Evacuation.Dxf;

/// <summary>Reads TEXT and MTEXT.</summary>
internal static class TextEntityReader
{
    // The horizontal justifications of a TEXT. An aligned or fitted one runs from its first point to its second.
    private const int Left = 0;
    private const int Centre = 1;
    private const int Right = 2;
    private const int Aligned = 3;
    private const int Middle = 4;
    private const int Fitted = 5;

    /// <summary>The vertical justification that a TEXT has by default.</summary>
    private const int OnBaseline = 0;

    // An MTEXT is attached at one of three by three points, numbered row by row.
    private const int TopLeft = 1;
    private const int BottomRight = 9;
    private const int PointsPerRow = 3;

    /// <summary>A long MTEXT comes in pieces with this code, and a last piece with code 1.</summary>
    private const int EarlierPiece = 3;

    public static TextEntity ReadText(RecordReader record)
    {
        string text = TextMarkup.PlainText(record.Text(1));
        double height = record.Double(40);
        int horizontal = record.Int(72);
        int vertical = record.Int(73);
        bool isJustified = horizontal != Left || vertical != OnBaseline;
        bool usesSecondPoint = isJustified && horizontal is not (Aligned or Fitted) && record.Has(11);
        Vec3 anchor = usesSecondPoint ? record.Point(11) : record.Point(10);

        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion());
        Vec3 baseline = plane.Direction(Vec3.From(Rotation(record) * height));
        return new TextEntity(text, plane.Point(anchor), baseline)
        {
            Alignment = usesSecondPoint ? AlignmentOf(horizontal) : 0,
        };
    }

    public static TextEntity ReadMText(RecordReader record)
    {
        string text = TextMarkup.PlainMText(JoinPieces(record));
        Vec3 anchor = record.Point(10);
        double height = record.Double(40);
        Vec3 heading = record.Has(11) ? record.Point(11).Unit : Vec3.From(Rotation(record));
        int attachment = Math.Clamp(record.Int(71, fallback: TopLeft), TopLeft, BottomRight);
        var (row, column) = Math.DivRem(attachment - TopLeft, PointsPerRow);

        // The anchor moves from the top or middle of the first line down to its baseline.
        Vec3 baseline = heading * height;
        Vec3 drop = Vec3.From(baseline.Plan.Left) * (1 - (row / 2.0));
        return new TextEntity(text, anchor - drop, baseline) { Alignment = column / 2.0 };
    }

    private static Vec2 Rotation(RecordReader record)
    {
        double degrees = record.Double(50);
        return Vec2.AtAngle(double.DegreesToRadians(degrees));
    }

    private static double AlignmentOf(int justification) =>
        justification switch
        {
            Centre or Middle => 0.5,
            Right => 1,
            _ => 0,
        };

    private static string JoinPieces(RecordReader record)
    {
        var text = new StringBuilder();
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == EarlierPiece)
                text.Append(record.Piece(tag));
        }

        Tag lastPiece = record.Find(1);
        text.Append(record.Piece(lastPiece));
        return TextDecoder.Unescape(text.ToString());
    }
}
