namespace Inventory.Bat;

/// <summary>A published set of levels.</summary>
public enum BatLevels
{
    /// <summary>Commission Implementing Decision (EU) 2016/1032, with its averaging periods and footnotes.</summary>
    Eu2016,

    /// <summary>
    /// Tables 4.1 and 4.2 of the EMEP/EEA Guidebook 2016, chapter 2.C.7.a, which predate the Decision.
    /// </summary>
    Guidebook2016,
}
