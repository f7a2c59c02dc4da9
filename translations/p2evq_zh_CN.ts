<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>CaseReportWriter</name>
    <message>
        <source>PPG case report: %1</source>
        <translation>PPG 病例报告：%1</translation>
    </message>
    <message>
        <source>%1 at %2 Hz</source>
        <translation>%1，%2 Hz</translation>
    </message>
    <message>
        <source>subject %1</source>
        <translation>受试者 %1</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>请注意</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>%1 · recipe: %2 · codes: %3 · subjects: %4 · PPG encoder: %5 · ECG encoder: %6</source>
        <translation>%1 · 方案：%2 · 码字：%3 · 受试者：%4 · PPG 编码器：%5 · ECG 编码器：%6</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Model identity</source>
        <translation>模型标识</translation>
    </message>
    <message>
        <source>C = %1 · excluded codes: %2 · excluded candidates: %3</source>
        <translation>C = %1 · 已排除码字：%2 · 已排除候选：%3</translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation>检索</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>吻合度</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>%1. The paper speed holds when printed at 100% on A4.</source>
        <translation>%1。用 A4 纸按 100% 比例打印时，走纸速度才准确。</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>生成时间</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Listed: %1 of %2. All are drawn.</source>
        <translation>共 %2 个，列出 %1 个。图中已全部绘出。</translation>
    </message>
    <message>
        <source>Beats were added, moved or deleted by hand. A full square marks a beat that was placed, and an empty one a beat that was taken away.</source>
        <translation>心搏经过手动添加、移动或删除。实心方块表示手动放置的心搏，空心方块表示已移除的心搏。</translation>
    </message>
    <message>
        <source>%1 (per beat, at lags of %2 ms and %3 ms)</source>
        <translation>%1（逐搏计算，时滞分别为 %2 ms 和 %3 ms）</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>It describes the candidates, who are other people, and is no diagnosis of this person.</source>
        <translation>它描述的是来自其他人的候选，并非对此人的诊断。</translation>
    </message>
    <message>
        <source>Lead: %1 · enrolled heartbeats: %2 · drawn from them: %3 · identity: %4</source>
        <translation>导联：%1 · 已登记心搏：%2 · 据此绘制：%3 · 标识：%4</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>个人</translation>
    </message>
</context>
<context>
    <name>CaseText</name>
    <message>
        <source>showing a preview of this part while the rest is analysed</source>
        <translation>当前显示此部分的预览，其余部分正在分析</translation>
    </message>
    <message>
        <source>no pulses were found</source>
        <translation>未检出脉搏</translation>
    </message>
    <message>
        <source>beats: %1 (%2% usable)</source>
        <translation>心搏：%1（%2% 可用）</translation>
    </message>
    <message>
        <source>median %1/min</source>
        <translation>中位脉率 %1 次/分</translation>
    </message>
    <message>
        <source>The model was trained on this subject, so the pseudo-ECG may look better than it would for anyone else.</source>
        <translation>模型训练时用过该受试者的数据，因此伪心电图的效果可能好于用在其他人身上时。</translation>
    </message>
    <message>
        <source>r with the true ECG: retrieved %1, mean beat %2</source>
        <translation>与实测心电图的 r：检索结果 %1，平均心搏 %2</translation>
    </message>
    <message>
        <source>Beat %1 · %2</source>
        <translation>心搏 %1 · %2</translation>
    </message>
    <message>
        <source>%1 · token %2</source>
        <translation>%1 · 词元 %2</translation>
    </message>
    <message>
        <source>Placed by hand.</source>
        <translation>手动放置。</translation>
    </message>
    <message>
        <source>Quality %1.</source>
        <translation>质量 %1。</translation>
    </message>
    <message>
        <source>True ECG: r %1, mean beat %2.</source>
        <translation>与实测心电图的 r 为 %1，平均心搏为 %2。</translation>
    </message>
    <message>
        <source>Too poor to use: these candidates are not in the pseudo-ECG.</source>
        <translation>质量太差，无法使用：这些候选未计入伪心电图。</translation>
    </message>
    <message>
        <source>Far from its code: the model knows few pulses like this one.</source>
        <translation>偏离其码字：模型很少见到这样的脉搏。</translation>
    </message>
    <message>
        <source>Its token is rare in this recording.</source>
        <translation>其词元在本记录中少见。</translation>
    </message>
    <message>
        <source>This token is empty or excluded, so all candidates are borrowed.</source>
        <translation>此词元为空或已被排除，因此所有候选均为借用。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1: %2 of this beat&apos;s candidates, and %3 of the whole memory.</source>
        <translation>%1：占此心搏候选的 %2，占整个记忆库的 %3。</translation>
    </message>
    <message>
        <source>%1: stretch %2 of %3, from %4 to %5. Beats: %6. Share of their candidates: %7; of the whole memory: %8.</source>
        <translation>%1：第 %2 段（共 %3 段），从 %4 到 %5。心搏数：%6。占其候选的 %7；占整个记忆库的 %8。</translation>
    </message>
    <message>
        <source>%1: stretches in which at least %2 of the candidates have it: %3, lasting %4 in all. Base rate %5, AUROC %6.</source>
        <translation>%1：至少 %2 的候选具有此所见的时段有 %3 个，共 %4。基础比例 %5，AUROC %6。</translation>
    </message>
    <message>
        <source>r with the true ECG where not enrolled: %1, their median beat %2</source>
        <translation>未登记部分与实测心电图的 r：%1，其中位心搏 %2</translation>
    </message>
    <message>
        <source>True ECG: r %1, median beat %2.</source>
        <translation>与实测心电图的 r 为 %1，中位心搏为 %2。</translation>
    </message>
    <message>
        <source>Enrolled, so it is not scored.</source>
        <translation>已登记，因此不计分。</translation>
    </message>
</context>
<context>
    <name>CodeText</name>
    <message>
        <source>good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Patches: %1 · subjects: %2 · %3% from %4</source>
        <translation>片段：%1 · 受试者：%2 · %3% 来自 %4</translation>
    </message>
</context>
<context>
    <name>CodebookFeature</name>
    <message>
        <source>Codebook</source>
        <translation>码本</translation>
    </message>
    <message>
        <source>Save c&amp;urated model…</source>
        <translation>保存精选模型(&amp;U)…</translation>
    </message>
    <message>
        <source>Remo&amp;ve subject…</source>
        <translation>移除受试者(&amp;V)…</translation>
    </message>
    <message>
        <source>Export model for s&amp;haring…</source>
        <translation>导出模型以供共享(&amp;H)…</translation>
    </message>
    <message>
        <source>Export &amp;audit table…</source>
        <translation>导出审核表(&amp;A)…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>From a code to its candidates; from a candidate to its recording</source>
        <translation>从码字转到其候选；从候选转到其所在记录</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Back to the table of codes</source>
        <translation>返回码字表</translation>
    </message>
    <message>
        <source>Arrows, +, -, 0</source>
        <translation>方向键、+、-、0</translation>
    </message>
    <message>
        <source>On the map: move between codes, zoom, show all</source>
        <translation>在分布图上：切换码字、缩放、显示全部</translation>
    </message>
    <message>
        <source>The model names no file for %1: it is simulated, or its path was dropped for sharing.</source>
        <translation>模型中没有 %1 的文件路径：它是模拟数据，或其路径已在导出共享时去除。</translation>
    </message>
    <message>
        <source>This candidate came from %1, which is not there now.</source>
        <translation>此候选来自 %1，但该文件已不在原处。</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Export audit table</source>
        <translation>导出审核表</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Model su&amp;mmary…</source>
        <translation>模型摘要(&amp;M)…</translation>
    </message>
    <message>
        <source>Model summary</source>
        <translation>模型摘要</translation>
    </message>
</context>
<context>
    <name>EvidenceText</name>
    <message>
        <source>Irregular</source>
        <translation>不规则</translation>
    </message>
    <message>
        <source>Ectopic</source>
        <translation>异位</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐匿</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>宽</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>a PPG cannot tell</source>
        <translation>PPG 无法判断</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Unknown: this model stores no findings. Train it again to get them.</source>
        <translation>未知：此模型未存储所见。重新训练即可获得。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats came from an irregular rhythm with no P wave; %3 in 100 do in the whole memory.</source>
        <translation>这 %2 个心搏中有 %1 个来自无 P 波的不规则心律；整个记忆库中每 100 个有 %3 个。</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats were ectopic; %3 in 100 are in the whole memory.</source>
        <translation>这 %2 个心搏中有 %1 个为异位搏动；整个记忆库中每 100 个有 %3 个。</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats were followed by one that gave no pulse; %3 in 100 are in the whole memory.</source>
        <translation>这 %2 个心搏中有 %1 个之后出现了未产生脉搏的心搏；整个记忆库中每 100 个有 %3 个。</translation>
    </message>
    <message>
        <source>%1 of these %2 heartbeats had a wide QRS; %3 in 100 do in the whole memory.</source>
        <translation>这 %2 个心搏中有 %1 个为宽 QRS；整个记忆库中每 100 个有 %3 个。</translation>
    </message>
    <message>
        <source>%1 The memory holds it in %2 of its heartbeats, from %3 people.</source>
        <translation>%1记忆库中 %2 的心搏具有此所见，来自 %3 人。</translation>
    </message>
</context>
<context>
    <name>ExperimentsFeature</name>
    <message>
        <source>Experiments</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>正在读取历史</translation>
    </message>
    <message>
        <source>Experiments need a model. Open or train one first.</source>
        <translation>实验需要模型。请先打开或训练一个模型。</translation>
    </message>
    <message>
        <source>Finished: %1. See the Experiments tab.</source>
        <translation>已完成：%1。请查看“实验”选项卡。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>导出结果</translation>
    </message>
    <message>
        <source>PDF report (*.pdf);;LaTeX tables (*.tex);;CSV table (*.csv);;JSON (*.json)</source>
        <translation>PDF 报告 (*.pdf);;LaTeX 表格 (*.tex);;CSV 表格 (*.csv);;JSON (*.json)</translation>
    </message>
    <message>
        <source>Save predictions</source>
        <translation>保存预测结果</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Save probe</source>
        <translation>保存探针</translation>
    </message>
    <message>
        <source>Probe (*.json)</source>
        <translation>探针 (*.json)</translation>
    </message>
    <message>
        <source>Delete the selected runs, with their probes? This cannot be undone.</source>
        <translation>要删除所选的运行结果及其探针吗？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>A run could not be added to the history, and is gone when you quit. Export it to keep it.</source>
        <translation>有一个运行结果未能加入历史，退出后将丢失。如需保留，请将其导出。</translation>
    </message>
</context>
<context>
    <name>ImportFeature</name>
    <message>
        <source>&amp;Import settings…</source>
        <translation>导入设置(&amp;I)…</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation>正在预览</translation>
    </message>
</context>
<context>
    <name>MapColors</name>
    <message>
        <source>The colours of the recording&apos;s token lane</source>
        <translation>与记录的词元栏颜色相同</translation>
    </message>
    <message>
        <source>has a note</source>
        <translation>有备注</translation>
    </message>
    <message>
        <source>No code has a value in this column.</source>
        <translation>所有码字在此列均无数值。</translation>
    </message>
</context>
<context>
    <name>PatchPainter</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>this pulse</source>
        <translation>此脉搏</translation>
    </message>
    <message>
        <source>its code, decoded</source>
        <translation>其码字的解码波形</translation>
    </message>
    <message>
        <source>%1 borrowed</source>
        <translation>借用 %1 个</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>第 %1 个</translation>
    </message>
    <message>
        <source>PPG, 1 s · members drawn: %1</source>
        <translation>PPG，1 秒 · 已绘制成员：%1</translation>
    </message>
    <message>
        <source>decoded</source>
        <translation>解码波形</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>心搏</translation>
    </message>
    <message>
        <source>candidate</source>
        <translation>候选</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 of this token</source>
        <translation>本词元 %1 个</translation>
    </message>
    <message>
        <source>%1 personal</source>
        <translation>个人 %1 个</translation>
    </message>
</context>
<context>
    <name>RecordingFeature</name>
    <message>
        <source>No recording is open</source>
        <translation>未打开记录</translation>
    </message>
    <message>
        <source>Open a PPG file, or drop one on this window, to see its pulses, tokens and pseudo-ECG.</source>
        <translation>打开 PPG 文件或将其拖入此窗口，即可查看其脉搏、词元和伪心电图。</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>打开记录…</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Wheel, drag</source>
        <translation>滚轮、拖动</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>滚动</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+单击</translation>
    </message>
    <message>
        <source>Add a beat</source>
        <translation>添加心搏</translation>
    </message>
    <message>
        <source>Drag the selected peak</source>
        <translation>拖动所选波峰</translation>
    </message>
    <message>
        <source>Move the beat</source>
        <translation>移动心搏</translation>
    </message>
    <message>
        <source>Case re&amp;port as PDF…</source>
        <translation>生成 PDF 病例报告(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Export pseudo-ECG or beats…</source>
        <translation>导出伪心电图或心搏(&amp;E)…</translation>
    </message>
    <message>
        <source>%1 was not saved, because the analysis did not finish.</source>
        <translation>分析未完成，因此未保存 %1。</translation>
    </message>
    <message>
        <source>Save case report</source>
        <translation>保存病例报告</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Traces as EDF+ (*.edf);;Traces as WFDB (*.hea);;Beat table (*.csv);;Everything, with embeddings, as HDF5 (*.h5)</source>
        <translation>EDF+ 波形 (*.edf);;WFDB 波形 (*.hea);;心搏表 (*.csv);;HDF5 全部数据，含嵌入向量 (*.h5)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Measure with the calipers, or select a span</source>
        <translation>用卡尺测量或选择一段范围</translation>
    </message>
</context>
<context>
    <name>ReportPages</name>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
</context>
<context>
    <name>StudyFeature</name>
    <message>
        <source>Study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Open the chosen recording</source>
        <translation>打开所选记录</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open folder…</source>
        <translation>打开文件夹…</translation>
    </message>
    <message>
        <source>Sort and review all the recordings of a study.</source>
        <translation>对一项研究的全部记录进行排序和审阅。</translation>
    </message>
    <message>
        <source>Refresh study</source>
        <translation>刷新研究</translation>
    </message>
    <message>
        <source>Close study</source>
        <translation>关闭研究</translation>
    </message>
    <message>
        <source>Export study table…</source>
        <translation>导出研究表…</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>导出表格…</translation>
    </message>
    <message>
        <source>Note on the recording…</source>
        <translation>为记录添加备注…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Flag the recording</source>
        <translation>标记此记录</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ 已标记</translation>
    </message>
    <message>
        <source>Mark the recording as seen</source>
        <translation>将记录标为已看</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ 已看</translation>
    </message>
    <message>
        <source>Previous recording of the study</source>
        <translation>研究中的上一条记录</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一条</translation>
    </message>
    <message>
        <source>Next recording of the study</source>
        <translation>研究中的下一条记录</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一条</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>This is the end of the worklist.</source>
        <translation>已到工作列表末尾。</translation>
    </message>
    <message>
        <source>This is the start of the worklist.</source>
        <translation>已到工作列表开头。</translation>
    </message>
    <message>
        <source>Note on the recording</source>
        <translation>记录的备注</translation>
    </message>
    <message>
        <source>Export study table</source>
        <translation>导出研究表</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
</context>
<context>
    <name>StudyPainter</name>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>other people&apos;s beats</source>
        <translation>其他人的心搏</translation>
    </message>
    <message>
        <source>base rate</source>
        <translation>基础比例</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>There is not enough memory for this job.</source>
        <translation>内存不足，无法执行此作业。</translation>
    </message>
    <message>
        <source>The job stopped for an unknown reason.</source>
        <translation>作业因未知原因停止。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分钟</translation>
    </message>
    <message>
        <source>the field &quot;PPG channel&quot;</source>
        <translation>“PPG 通道”栏</translation>
    </message>
    <message>
        <source>the field &quot;ECG channel&quot;</source>
        <translation>“ECG 通道”栏</translation>
    </message>
    <message>
        <source>the field &quot;Sampling rate&quot;</source>
        <translation>“采样率”栏</translation>
    </message>
    <message>
        <source>a segment number</source>
        <translation>分段编号</translation>
    </message>
    <message>
        <source>the field &quot;Positive label&quot;</source>
        <translation>“阳性标签”栏</translation>
    </message>
    <message>
        <source>the field &quot;Clock offsets&quot;</source>
        <translation>“时钟偏移”栏</translation>
    </message>
    <message>
        <source>the box &quot;Leave out subjects who are in the model&apos;s memory&quot;</source>
        <translation>勾选“不纳入已在模型记忆库中的受试者”</translation>
    </message>
    <message>
        <source>the processor, under Tools &gt; Preferences &gt; Device</source>
        <translation>“工具 &gt; 首选项 &gt; 设备”中的处理器</translation>
    </message>
    <message>
        <source>&quot;Use a file I already have&quot; in Downloads</source>
        <translation>“下载”中的“使用已有文件”</translation>
    </message>
    <message>
        <source>Tools &gt; Downloads</source>
        <translation>工具 &gt; 下载</translation>
    </message>
    <message>
        <source>the field &quot;Subject table&quot;</source>
        <translation>“受试者表”栏</translation>
    </message>
    <message>
        <source>&quot;Trust and run&quot; when the window asks</source>
        <translation>在窗口询问时选择“信任并运行”</translation>
    </message>
</context>
<context>
    <name>TracePainter</name>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>flipped %1</source>
        <translation>%1（已翻转）</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>词元</translation>
    </message>
    <message>
        <source>%1 far</source>
        <translation>%1 偏离</translation>
    </message>
    <message>
        <source>%1 rare</source>
        <translation>%1 少见</translation>
    </message>
    <message>
        <source>Pseudo-ECG</source>
        <translation>伪心电图</translation>
    </message>
    <message>
        <source>unitless</source>
        <translation>无量纲</translation>
    </message>
    <message>
        <source>Simulated recording</source>
        <translation>模拟记录</translation>
    </message>
    <message>
        <source>Simulated model</source>
        <translation>模拟模型</translation>
    </message>
    <message>
        <source>± 1 SD</source>
        <translation>± 1 SD</translation>
    </message>
    <message>
        <source>true ECG %1 ms later</source>
        <translation>实测心电图后移 %1 ms</translation>
    </message>
    <message>
        <source>True ECG</source>
        <translation>实测心电图</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 ms · %2/min</source>
        <translation>%1 ms · %2 次/分</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脉率</translation>
    </message>
    <message>
        <source>per min</source>
        <translation>次/分</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>吻合度</translation>
    </message>
    <message>
        <source>r per beat</source>
        <translation>逐搏 r</translation>
    </message>
    <message>
        <source>retrieved</source>
        <translation>检索结果</translation>
    </message>
    <message>
        <source>mean beat</source>
        <translation>平均心搏</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>research</source>
        <translation>仅供研究</translation>
    </message>
    <message>
        <source>Research output, not for diagnosis: %1</source>
        <translation>研究结果，不可用于诊断：%1</translation>
    </message>
    <message>
        <source>at its recorded time</source>
        <translation>按记录时间显示</translation>
    </message>
    <message>
        <source>shifted %1 ms earlier, to meet its pulses</source>
        <translation>提前 %1 ms，以对齐其脉搏</translation>
    </message>
    <message>
        <source>shifted %1 ms later, to meet its pulses</source>
        <translation>延后 %1 ms，以对齐其脉搏</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Share of the candidates, who are other people; base rate at the left</source>
        <translation>候选（其他人）中的比例；左侧为基础比例</translation>
    </message>
    <message>
        <source>personal</source>
        <translation>个人</translation>
    </message>
    <message>
        <source>Simulated person</source>
        <translation>模拟的个人</translation>
    </message>
    <message>
        <source>Drawn from this person&apos;s enrolled ECG. It cannot show what has changed since. Not for diagnosis.</source>
        <translation>根据此人已登记的心电图绘制，无法显示此后的变化。不可用于诊断。</translation>
    </message>
    <message>
        <source>population</source>
        <translation>人群</translation>
    </message>
    <message>
        <source>%1 · U: use as this person&apos;s ECG</source>
        <translation>%1 · U：用作此人的心电图</translation>
    </message>
    <message>
        <source>hidden beat?</source>
        <translation>隐匿心搏？</translation>
    </message>
    <message>
        <source>enrolled, not scored</source>
        <translation>已登记，不计分</translation>
    </message>
    <message>
        <source>median beat</source>
        <translation>中位心搏</translation>
    </message>
</context>
<context>
    <name>WorklistText</name>
    <message>
        <source>all: %1</source>
        <translation>全部：%1</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审阅</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Pulse rate over time</source>
        <translation>脉率随时间变化</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>受试者</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>可用</translation>
    </message>
    <message>
        <source>Pulse
/min</source>
        <translation>脉率
次/分</translation>
    </message>
    <message>
        <source>Far from
model</source>
        <translation>远离
模型</translation>
    </message>
    <message>
        <source>r with
true ECG</source>
        <translation>与实测
心电图的 r</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>On import</source>
        <translation>导入情况</translation>
    </message>
    <message>
        <source>The share of the recording&apos;s candidates with this finding. They are other people&apos;s heartbeats.</source>
        <translation>该记录的候选中具有此所见的比例。候选是其他人的心搏。</translation>
    </message>
    <message>
        <source>The range of the pulse rate from start to end, around its median. A finding&apos;s colour marks where many candidates have it, and grey marks poor signal.</source>
        <translation>从头到尾脉率围绕其中位数的范围。某所见的颜色表示该处有许多候选具有此所见，灰色表示信号差。</translation>
    </message>
    <message>
        <source>The share of the time with a usable pulse</source>
        <translation>脉搏可用的时间比例</translation>
    </message>
    <message>
        <source>The median pulse rate</source>
        <translation>脉率的中位数</translation>
    </message>
    <message>
        <source>The share of usable beats that lie farther from their code than 99% of the training beats did</source>
        <translation>可用心搏中，与其码字的距离超过 99% 训练心搏的比例</translation>
    </message>
    <message>
        <source>The mean correlation of the pseudo-ECG&apos;s beats with the recording&apos;s own ECG, if it has one</source>
        <translation>伪心电图各心搏与该记录自带心电图（如有）的平均相关系数</translation>
    </message>
    <message>
        <source>What was inferred on import, or why the file cannot be read</source>
        <translation>导入时推断的内容，或文件无法读取的原因</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ 已看</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ 已标记</translation>
    </message>
    <message>
        <source>%1: %2 of the candidates, and %3 of the whole memory.</source>
        <translation>%1：占候选的 %2，占整个记忆库的 %3。</translation>
    </message>
    <message>
        <source>r is %1, and %2 for one mean beat.</source>
        <translation>r 为 %1，单一平均心搏为 %2。</translation>
    </message>
    <message>
        <source>Not analysed yet.</source>
        <translation>尚未分析。</translation>
    </message>
    <message>
        <source>Enter opens the file.</source>
        <translation>按 Enter 打开该文件。</translation>
    </message>
    <message>
        <source>Usable beats: only %1.</source>
        <translation>可用心搏仅 %1 个。</translation>
    </message>
    <message>
        <source>The model&apos;s memory holds this subject.</source>
        <translation>模型的记忆库中含有此受试者。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; at %3 Hz.</source>
        <translation>%1：“%2”，%3 Hz。</translation>
    </message>
    <message>
        <source>Among the candidates (and in the whole memory): %1</source>
        <translation>在候选中（括号内为整个记忆库）：%1</translation>
    </message>
    <message>
        <source>The findings are shares of each recording&apos;s candidates, which are other people&apos;s heartbeats. They are no diagnosis.</source>
        <translation>各所见是每条记录的候选中所占的比例，候选是其他人的心搏。它们不是诊断。</translation>
    </message>
</context>
<context>
    <name>engine</name>
    <message>
        <source>The folder %1 cannot be made: %2. Choose another place.</source>
        <translation>无法创建文件夹 %1：%2。请选择其他位置。</translation>
    </message>
    <message>
        <source>53 intensive-care recordings of PPG and ECG, 8 minutes each (Pimentel et al. 2017, PhysioNet). They are checked against the checksums published with them.</source>
        <translation>53 条重症监护 PPG 与 ECG 记录，每条 8 分钟（Pimentel 等，2017，PhysioNet）。下载时会用随数据发布的校验和进行核对。</translation>
    </message>
    <message>
        <source>There is no download named %1. Choose from %2.</source>
        <translation>没有名为 %1 的下载项。可选项：%2。</translation>
    </message>
    <message>
        <source>No checksum is known for %1, so it was not checked.</source>
        <translation>%1 没有已知的校验和，因此未作校验。</translation>
    </message>
    <message>
        <source>%1 is not the expected file: its SHA-256 is %2 instead of %3. It may be damaged or altered, its authors may have replaced it, or the expected checksum may be wrong. %4</source>
        <translation>%1 不是预期的文件：其 SHA-256 为 %2，而非 %3。可能是文件已损坏或被改动、作者更换了文件，或预期的校验和有误。%4</translation>
    </message>
    <message>
        <source>%1 was kept although its checksum differs.</source>
        <translation>%1 的校验和不符，但仍已保留。</translation>
    </message>
    <message>
        <source>The server sent an empty %1. Try again later.</source>
        <translation>服务器返回的 %1 为空。请稍后重试。</translation>
    </message>
    <message>
        <source>%1 cannot be copied to %2. The disk may be full.</source>
        <translation>无法将 %1 复制到 %2。磁盘可能已满。</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>正在下载 %1</translation>
    </message>
    <message>
        <source>Copying %1</source>
        <translation>正在复制 %1</translation>
    </message>
    <message>
        <source>Another program is downloading into %1. Wait until it has finished.</source>
        <translation>另一个程序正在向 %1 下载文件。请等待其完成。</translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation>%1 位于 %2。</translation>
    </message>
    <message>
        <source>%1 was not delivered: the server answered with HTTP status %2. Try again later, or fetch the file in a browser and use that copy.</source>
        <translation>未能获取 %1：服务器返回 HTTP 状态码 %2。请稍后重试，或用浏览器下载该文件并使用该副本。</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>无响应</translation>
    </message>
    <message>
        <source>the connection was closed</source>
        <translation>连接已关闭</translation>
    </message>
    <message>
        <source>%1 gave a web page instead of the file. The network may want you to sign in first.</source>
        <translation>%1 返回的是网页而非文件。当前网络可能需要先登录。</translation>
    </message>
    <message>
        <source>%1 is far larger than the published file, so the download was stopped.</source>
        <translation>%1 远大于发布的文件，因此已停止下载。</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
    <message>
        <source>The download of %1 stopped: %2. Check the connection and the proxy, and try again; it goes on from where it was.</source>
        <translation>%1 的下载已中断：%2。请检查网络连接和代理后重试，下载会从中断处继续。</translation>
    </message>
    <message>
        <source>The proxy must be &quot;none&quot; or an address such as http://host:8080 or socks5://host:1080.</source>
        <translation>代理必须是“none”，或形如 http://host:8080、socks5://host:1080 的地址。</translation>
    </message>
    <message>
        <source>The mirror must be an address that starts with http:// or https://.</source>
        <translation>镜像必须是以 http:// 或 https:// 开头的地址。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Read as &quot;%1&quot; at %2 Hz, with your answers for an earlier file like this one. Import settings changes them.</source>
        <translation>已沿用您先前为同类文件所作的选择，以 %2 Hz 读取通道“%1”。可在“导入设置”中更改。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 不是普通文件。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>The disk that holds %1 has %2 MB free, and %3 MB are needed. Free some space or choose another folder.</source>
        <translation>%1 所在磁盘的可用空间为 %2 MB，但需要 %3 MB。请释放空间或选择其他文件夹。</translation>
    </message>
    <message>
        <source>%1 is too large: %2 bytes, where the limit is %3.</source>
        <translation>%1 过大：有 %2 字节，上限为 %3 字节。</translation>
    </message>
    <message>
        <source>%1 is a folder. Give a file name.</source>
        <translation>%1 是文件夹。请指定文件名。</translation>
    </message>
    <message>
        <source>%1 cannot be saved: the folder %2 does not exist.</source>
        <translation>无法保存 %1：文件夹 %2 不存在。</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: %2 cannot be read.</source>
        <translation>%1 已损坏或不完整：无法读取 %2。</translation>
    </message>
    <message>
        <source>%1 is not an HDF5 file.</source>
        <translation>%1 不是 HDF5 文件。</translation>
    </message>
    <message>
        <source>%1 is a damaged or truncated HDF5 file. Copy or create it again.</source>
        <translation>HDF5 文件 %1 已损坏或被截断。请重新复制或生成。</translation>
    </message>
    <message>
        <source>%1: %2 is too large to read at once.</source>
        <translation>%1：%2 过大，无法一次读入。</translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk is not full.</source>
        <translation>无法保存 %1。请检查磁盘是否已满。</translation>
    </message>
    <message>
        <source>%1 cannot be read to its end.</source>
        <translation>无法完整读取 %1。</translation>
    </message>
    <message>
        <source>%1 is not a shard. Write I/N with I from 0 to N-1, such as 0/8.</source>
        <translation>%1 不是有效的分片。请写成 I/N，其中 I 取 0 到 N-1，例如 0/8。</translation>
    </message>
    <message>
        <source>%1 is not a complete ZIP archive. It may be truncated or damaged.</source>
        <translation>%1 不是完整的 ZIP 压缩包，可能被截断或已损坏。</translation>
    </message>
    <message>
        <source>%1 has no entry %2.</source>
        <translation>%1 中没有项目 %2。</translation>
    </message>
    <message>
        <source>%1: the entry %2 unpacks to %3 bytes, where the limit is %4.</source>
        <translation>%1：项目 %2 解压后有 %3 字节，上限为 %4 字节。</translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 cannot be unpacked.</source>
        <translation>%1 已损坏：无法解压项目 %2。</translation>
    </message>
    <message>
        <source>%1 comes from a run with other data or settings. Use the same ones, or train without resuming.</source>
        <translation>%1 来自数据或设置不同的一次训练。请使用相同的数据和设置，或从头训练。</translation>
    </message>
    <message>
        <source>Resuming at step %1 of %2.</source>
        <translation>从第 %1 步继续，共 %2 步。</translation>
    </message>
    <message>
        <source>There is no checkpoint to resume from, so training starts afresh.</source>
        <translation>没有可供继续的检查点，因此从头开始训练。</translation>
    </message>
    <message>
        <source>Training diverged at step %1. Check the recordings and the encoder&apos;s weights.</source>
        <translation>训练在第 %1 步发散。请检查记录和编码器的权重。</translation>
    </message>
    <message>
        <source>The run can be resumed from %1.</source>
        <translation>本次训练可从 %1 继续。</translation>
    </message>
    <message>
        <source>The stored kernels of the built-in encoder are damaged. Train the model again.</source>
        <translation>存储的内置编码器卷积核已损坏。请重新训练模型。</translation>
    </message>
    <message>
        <source>%1: the dataset %2 has the shape %3. It must be [n, 1, length] or [n, length], with a length of 1 to %4.</source>
        <translation>%1：数据集 %2 的形状为 %3。形状必须是 [n, 1, 长度] 或 [n, 长度]，且长度为 1 到 %4。</translation>
    </message>
    <message>
        <source>%1: row %2 of the dataset %3 holds NaN or infinity. Fill or remove such rows.</source>
        <translation>%1：数据集 %3 的第 %2 行含有 NaN 或无穷大。请填补或删除这类行。</translation>
    </message>
    <message>
        <source>Loading the encoder</source>
        <translation>正在加载编码器</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>正在编码</translation>
    </message>
    <message>
        <source>No CUDA device was found. Use --device cpu.</source>
        <translation>未找到 CUDA 设备。请使用 --device cpu。</translation>
    </message>
    <message>
        <source>There is no %1 encoder called %2. Choose one of: %3.</source>
        <translation>没有名为 %2 的 %1 编码器。可选项：%3。</translation>
    </message>
    <message>
        <source>%1 does not have the checksum on record for the published %2 weights. It is used as it is.</source>
        <translation>%1 的校验和与已发布的 %2 权重的登记值不符。将按原样使用。</translation>
    </message>
    <message>
        <source>Built-in</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>%1 is not a complete safetensors file. It may be truncated or damaged.</source>
        <translation>%1 不是完整的 safetensors 文件，可能被截断或已损坏。</translation>
    </message>
    <message>
        <source>%1 is not valid JSON. Download it again.</source>
        <translation>%1 不是有效的 JSON。请重新下载。</translation>
    </message>
    <message>
        <source>%1: the setting %2 is missing or does not fit this encoder. Is this another model?</source>
        <translation>%1：设置项 %2 缺失或与此编码器不符。这是否为其他模型的文件？</translation>
    </message>
    <message>
        <source>The inputs of this encoder need at least %1 samples.</source>
        <translation>此编码器的输入至少需要 %1 个采样点。</translation>
    </message>
    <message>
        <source>%1: the entry %2 is not a complete NumPy array of numbers.</source>
        <translation>%1：项目 %2 不是完整的 NumPy 数值数组。</translation>
    </message>
    <message>
        <source>Size and checksum are as third parties report them, and have not been verified.</source>
        <translation>大小和校验和来自第三方，未经核实。</translation>
    </message>
    <message>
        <source>None declared for the weights; the code is BSD-3-Clause</source>
        <translation>权重未声明许可证；源代码采用 BSD-3-Clause</translation>
    </message>
    <message>
        <source>Size and checksum were taken from a copy of the authors&apos; file.</source>
        <translation>大小和校验和取自作者文件的一份副本。</translation>
    </message>
    <message>
        <source>The size is an estimate, the address has not been verified, and no checksum is known.</source>
        <translation>大小为估计值，地址未经核实，也没有已知的校验和。</translation>
    </message>
    <message>
        <source>%1 is not a complete Python pickle. It may be truncated or damaged.</source>
        <translation>%1 不是完整的 Python pickle 文件，可能被截断或已损坏。</translation>
    </message>
    <message>
        <source>%1 holds more objects, or nests them deeper, than a data file would.</source>
        <translation>%1 的对象数量或嵌套深度超出了正常数据文件的范围。</translation>
    </message>
    <message>
        <source>REGLE takes one beat of %1 samples, not %2.</source>
        <translation>REGLE 的输入是含 %1 个采样点的单个心搏，而不是 %2 个采样点。</translation>
    </message>
    <message>
        <source>%1 is truncated, or is not REGLE&apos;s PPG model. Give plencs/variables/%2, which has %3 bytes.</source>
        <translation>%1 被截断，或不是 REGLE 的 PPG 模型。请提供 plencs/variables/%2，其大小为 %3 字节。</translation>
    </message>
    <message>
        <source>%1 holds the %2-lead ECGFounder. Give the single-lead file, 1_lead_ECGFounder.pth.</source>
        <translation>%1 是 %2 导联的 ECGFounder。请提供单导联文件 1_lead_ECGFounder.pth。</translation>
    </message>
    <message>
        <source>%1 holds %2 weights, not %3. Choose that encoder, or give %4.</source>
        <translation>%1 包含的是 %2 的权重，而不是 %3 的。请改选对应的编码器，或提供 %4。</translation>
    </message>
    <message>
        <source>%1 lacks the tensor %2, so it does not hold the weights of this encoder.</source>
        <translation>%1 缺少张量 %2，因此不是此编码器的权重。</translation>
    </message>
    <message>
        <source>%1 is damaged: the tensor %2 is incomplete, or does not hold finite floating-point numbers.</source>
        <translation>%1 已损坏：张量 %2 不完整，或其内容不是有限的浮点数。</translation>
    </message>
    <message>
        <source>%1: the tensor %2 has the shape %3, which does not fit this encoder.</source>
        <translation>%1：张量 %2 的形状为 %3，与此编码器不符。</translation>
    </message>
    <message>
        <source>%1 is empty. Download it again.</source>
        <translation>%1 为空。请重新下载。</translation>
    </message>
    <message>
        <source>%1 is a web page or a Git LFS pointer, not the weights. Download the file itself.</source>
        <translation>%1 是网页或 Git LFS 指针，而不是权重。请下载文件本身。</translation>
    </message>
    <message>
        <source>The inputs of this encoder may have at most %1 samples.</source>
        <translation>此编码器的输入最多只能有 %1 个采样点。</translation>
    </message>
    <message>
        <source>%1 is not a checkpoint of PyTorch 1.6 or later. Give the file as the authors publish it.</source>
        <translation>%1 不是 PyTorch 1.6 或更高版本的检查点。请提供作者发布的原始文件。</translation>
    </message>
    <message>
        <source>%1 was saved on a big-endian computer, and cannot be read.</source>
        <translation>%1 是在大端序计算机上保存的，无法读取。</translation>
    </message>
    <message>
        <source>LibTorch failed: %1. Try --device cpu.</source>
        <translation>LibTorch 出错：%1。请尝试 --device cpu。</translation>
    </message>
    <message>
        <source>%1 is different from the %2 weights that the model was trained with (SHA-256 %3). Give the original file with --find-weights, or train a new model.</source>
        <translation>%1 与训练该模型时所用的 %2 权重（SHA-256 %3）不同。请用 --find-weights 指定原文件，或训练新模型。</translation>
    </message>
    <message>
        <source>The %1 weights (%2) were not found. Get them with &quot;p2evq download %3&quot;, or give their location with --find-weights.</source>
        <translation>未找到 %1 的权重（%2）。请用“p2evq download %3”获取，或用 --find-weights 指定其位置。</translation>
    </message>
    <message>
        <source>PPG only</source>
        <translation>仅 PPG</translation>
    </message>
    <message>
        <source>Wider PPG</source>
        <translation>PPG 特征加宽</translation>
    </message>
    <message>
        <source>PPG duplicated</source>
        <translation>PPG 特征重复</translation>
    </message>
    <message>
        <source>Fused</source>
        <translation>融合</translation>
    </message>
    <message>
        <source>Fused, shuffled at test</source>
        <translation>融合，测试时打乱</translation>
    </message>
    <message>
        <source>Fused with the mean beat</source>
        <translation>与平均心搏融合</translation>
    </message>
    <message>
        <source>Fused, C = %1</source>
        <translation>融合，C = %1</translation>
    </message>
    <message>
        <source>A training set holds one class only. Add subjects of the other class, or change the split.</source>
        <translation>有一个训练集只含一个类别。请添加另一类别的受试者，或更改划分方式。</translation>
    </message>
    <message>
        <source>The test rows hold one class only, so there is no AUROC. Change the split.</source>
        <translation>测试行只含一个类别，无法计算 AUROC。请更改划分方式。</translation>
    </message>
    <message>
        <source>Fitting the probes</source>
        <translation>正在拟合探针</translation>
    </message>
    <message>
        <source>%1 gives embeddings that are not finite.</source>
        <translation>%1 得到的嵌入向量含有非有限值。</translation>
    </message>
    <message>
        <source>%1 has no window with enough PPG signal.</source>
        <translation>%1 中没有 PPG 信号充足的窗口。</translation>
    </message>
    <message>
        <source>Embedding the recordings</source>
        <translation>正在计算记录的嵌入向量</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>未纳入：%1</translation>
    </message>
    <message>
        <source>Recordings that could not be used: %1 of %2.</source>
        <translation>共 %2 条记录，其中 %1 条无法使用。</translation>
    </message>
    <message>
        <source>Embeddings are not being cached: %1</source>
        <translation>嵌入向量未写入缓存：%1</translation>
    </message>
    <message>
        <source>None of the recordings could be used. The warnings say why.</source>
        <translation>所有记录均无法使用。原因见警告。</translation>
    </message>
    <message>
        <source>The labels hold one class only. A probe needs examples of both.</source>
        <translation>标签只含一个类别。探针需要两个类别的样本。</translation>
    </message>
    <message>
        <source>Reading the labels</source>
        <translation>正在读取标签</translation>
    </message>
    <message>
        <source>Subjects left out because they are in the model&apos;s memory: %1.</source>
        <translation>因已在模型记忆库中而未纳入的受试者：%1 名。</translation>
    </message>
    <message>
        <source>%1 lists none of this task&apos;s subjects.</source>
        <translation>%1 未列出此任务的任何受试者。</translation>
    </message>
    <message>
        <source>Intervals and p-values are unreliable with so few test subjects: %1.</source>
        <translation>测试受试者过少（%1 名），置信区间和 p 值不可靠。</translation>
    </message>
    <message>
        <source>Bootstrapping</source>
        <translation>正在进行 Bootstrap 重抽样</translation>
    </message>
    <message>
        <source>%1: the predictions are constant. Check that the recordings differ and hold a pulse.</source>
        <translation>%1：预测值全部相同。请检查各记录是否互不相同且含有脉搏。</translation>
    </message>
    <message>
        <source>%1: every row gets the same class at a threshold of 0.5, so read AUROC rather than F1.</source>
        <translation>%1：阈值为 0.5 时所有行都被分为同一类别，因此请看 AUROC 而非 F1。</translation>
    </message>
    <message>
        <source>Choose the data set.</source>
        <translation>请选择数据集。</translation>
    </message>
    <message>
        <source>The sampling rate must be a number of at least 1 Hz.</source>
        <translation>采样率必须是不低于 1 Hz 的数值。</translation>
    </message>
    <message>
        <source>Choose the split file.</source>
        <translation>请选择划分文件。</translation>
    </message>
    <message>
        <source>Give the numbers of candidates as whole numbers, such as 0, 20, 50, with at least one above 0.</source>
        <translation>候选数须为整数，例如 0, 20, 50，且至少有一个大于 0。</translation>
    </message>
    <message>
        <source>Research output, not for diagnosis.</source>
        <translation>研究结果，不可用于诊断。</translation>
    </message>
    <message>
        <source>This probe was fitted with another model, %1. Use that model, or fit the probe again.</source>
        <translation>此探针是用另一个模型（%1）拟合的。请使用该模型，或重新拟合探针。</translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation>正在应用探针</translation>
    </message>
    <message>
        <source>The recording has no window with enough PPG signal to score.</source>
        <translation>此记录中没有 PPG 信号充足、可供评分的窗口。</translation>
    </message>
    <message>
        <source>This probe takes %1 features, but the model gives %2. Fit the probe again.</source>
        <translation>此探针需要 %1 个特征，但模型给出 %2 个。请重新拟合探针。</translation>
    </message>
    <message>
        <source>%1: fitted on train, scored on val and test</source>
        <translation>%1：在 train 上拟合，在 val 和 test 上评分</translation>
    </message>
    <message>
        <source>a share of %1 of the subjects for testing</source>
        <translation>按 %1 的比例抽取受试者用于测试</translation>
    </message>
    <message>
        <source>leave one subject out, predictions pooled</source>
        <translation>按受试者留一法，合并预测结果</translation>
    </message>
    <message>
        <source>%1 folds by subject, predictions pooled</source>
        <translation>按受试者分 %1 折，合并预测结果</translation>
    </message>
    <message>
        <source>%1 puts subject %2 in &quot;%3&quot;. Use train, val or test.</source>
        <translation>%1 将受试者 %2 划入“%3”。请使用 train、val 或 test。</translation>
    </message>
    <message>
        <source>%1 lists subject %2 both for training and for testing.</source>
        <translation>%1 将受试者 %2 同时列入训练集和测试集。</translation>
    </message>
    <message>
        <source>There are too few subjects: %1 can be used, and this split needs at least %2.</source>
        <translation>受试者过少：可用的有 %1 名，而此划分方式至少需要 %2 名。</translation>
    </message>
    <message>
        <source>%1 must list usable subjects both for training and for testing.</source>
        <translation>%1 必须为训练集和测试集都列出可用的受试者。</translation>
    </message>
    <message>
        <source>Indexing the memory for exact search</source>
        <translation>正在为记忆库建立精确搜索索引</translation>
    </message>
    <message>
        <source>Reading the recordings</source>
        <translation>正在读取记录</translation>
    </message>
    <message>
        <source>Timing both lookups</source>
        <translation>正在对两种查找方式计时</translation>
    </message>
    <message>
        <source>The model has fewer than two codes in use, so nothing can be shuffled.</source>
        <translation>模型在用的码字少于两个，因此无法打乱。</translation>
    </message>
    <message>
        <source>Comparing retrieved and true heartbeats</source>
        <translation>正在比较检索所得心搏与实测心搏</translation>
    </message>
    <message>
        <source>All of these subjects are in the model&apos;s memory. Choose recordings of other people.</source>
        <translation>这些受试者都已在模型的记忆库中。请选择其他人的记录。</translation>
    </message>
    <message>
        <source>No heartbeat was found in both PPG and ECG. Choose recordings that have both.</source>
        <translation>未找到同时见于 PPG 和 ECG 的心搏。请选择兼有这两种信号的记录。</translation>
    </message>
    <message>
        <source>Training subjects were measured: %1. Their own ECG is in the model&apos;s memory, so the figures are too good. Keep to held-out subjects (--held-out).</source>
        <translation>评估中包含 %1 名训练受试者。他们本人的 ECG 就在模型的记忆库中，因此结果偏于乐观。请只使用留出的受试者（--held-out）。</translation>
    </message>
    <message>
        <source>%1 with its 95% interval</source>
        <translation>%1 及其 95% 置信区间</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>均值 ± 标准差</translation>
    </message>
    <message>
        <source>p is from a two-sided paired bootstrap test, with no correction for making many comparisons.</source>
        <translation>p 值来自双侧配对 Bootstrap 检验，未作多重比较校正。</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征数</translation>
    </message>
    <message>
        <source>AUROC: %1</source>
        <translation>AUROC：%1</translation>
    </message>
    <message>
        <source>Δ is the difference in AUROC from PPG only, with its 95% interval.</source>
        <translation>Δ 为相对于“仅 PPG”的 AUROC 差值，附 95% 置信区间。</translation>
    </message>
    <message>
        <source>Fused minus each alternative, in AUROC</source>
        <translation>融合减去各对比方法的 AUROC 差值</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>对比方法</translation>
    </message>
    <message>
        <source>Cosine similarity</source>
        <translation>余弦相似度</translation>
    </message>
    <message>
        <source>Pearson r</source>
        <translation>Pearson r</translation>
    </message>
    <message>
        <source>L2 distance</source>
        <translation>L2 距离</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Retrieved</source>
        <translation>检索结果</translation>
    </message>
    <message>
        <source>Shuffled</source>
        <translation>随机打乱</translation>
    </message>
    <message>
        <source>Mean beat</source>
        <translation>平均心搏</translation>
    </message>
    <message>
        <source>Mean ± SD. Beats: %1. Subjects: %2. Patches are aligned at their R peaks, so timing is not measured.</source>
        <translation>均值 ± 标准差。心搏：%1。受试者：%2。片段按 R 峰对齐，因此不评估时间位置的准确性。</translation>
    </message>
    <message>
        <source>Retrieved minus each control</source>
        <translation>检索结果减去各对照的差值</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Win rate</source>
        <translation>胜率</translation>
    </message>
    <message>
        <source>Cohen&apos;s d</source>
        <translation>Cohen&apos;s d</translation>
    </message>
    <message>
        <source>p, beats</source>
        <translation>p（按心搏）</translation>
    </message>
    <message>
        <source>p, subjects</source>
        <translation>p（按受试者）</translation>
    </message>
    <message>
        <source>p is from Wilcoxon&apos;s signed-rank test. One person&apos;s beats are not independent, so trust the p over subjects.</source>
        <translation>p 值来自 Wilcoxon 符号秩检验。同一个人的心搏并不相互独立，因此请以按受试者计算的 p 值为准。</translation>
    </message>
    <message>
        <source>Retrieval efficiency: %1</source>
        <translation>检索效率：%1</translation>
    </message>
    <message>
        <source>Token lookup</source>
        <translation>词元查找</translation>
    </message>
    <message>
        <source>Exact kNN</source>
        <translation>精确 kNN</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Comparisons for one beat</source>
        <translation>每个心搏的比较次数</translation>
    </message>
    <message>
        <source>Index size, MB</source>
        <translation>索引大小（MB）</translation>
    </message>
    <message>
        <source>Search, ms</source>
        <translation>搜索（ms）</translation>
    </message>
    <message>
        <source>Search, reading and averaging, ms</source>
        <translation>搜索、读取并求平均（ms）</translation>
    </message>
    <message>
        <source>The same once each token&apos;s mean is remembered, ms</source>
        <translation>同上，已缓存各词元的均值（ms）</translation>
    </message>
    <message>
        <source>Times are medians for one 10 s segment on one thread. Segments: %1. Beats: %2.</source>
        <translation>时间为单线程处理一个 10 秒分段的中位耗时。分段：%1。心搏：%2。</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线方法</translation>
    </message>
    <message>
        <source>Positive class</source>
        <translation>阳性类别</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG 极性</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>划分方式</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>参与评分</translation>
    </message>
    <message>
        <source>rows: %1 of %2; positive: %3; subjects: %4 of %5</source>
        <translation>行：%1（共 %2）；阳性：%3；受试者：%4（共 %5）</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>未纳入</translation>
    </message>
    <message>
        <source>subjects in the memory: %1; not in the split: %2; unlabelled: %3; files missing: %4; unusable: %5</source>
        <translation>已在记忆库中的受试者：%1；不在划分中：%2；无标签：%3；文件缺失：%4；无法使用：%5</translation>
    </message>
    <message>
        <source>Signal with a pseudo-ECG</source>
        <translation>有伪心电图的信号占比</translation>
    </message>
    <message>
        <source>Bootstrap</source>
        <translation>Bootstrap</translation>
    </message>
    <message>
        <source>%1 draws of rows</source>
        <translation>按行重抽样 %1 次</translation>
    </message>
    <message>
        <source>%1 draws of subjects</source>
        <translation>按受试者重抽样 %1 次</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>参与评估</translation>
    </message>
    <message>
        <source>recordings: %1; R peaks: %2; training subjects: %3</source>
        <translation>记录：%1；R 峰：%2；训练受试者：%3</translation>
    </message>
    <message>
        <source>training subjects: %1; unusable files: %2</source>
        <translation>训练受试者：%1；无法使用的文件：%2</translation>
    </message>
    <message>
        <source>%1, %2 recipe</source>
        <translation>%1，%2 方案</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>%1, with a simulated memory</source>
        <translation>%1，记忆库为模拟数据</translation>
    </message>
    <message>
        <source>Encoders</source>
        <translation>编码器</translation>
    </message>
    <message>
        <source>PPG: %1; ECG: %2</source>
        <translation>PPG：%1；ECG：%2</translation>
    </message>
    <message>
        <source>Retrieval</source>
        <translation>检索</translation>
    </message>
    <message>
        <source>C = %1; excluded codes: %2; excluded patches: %3</source>
        <translation>C = %1；已排除码字：%2；已排除片段：%3</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完成时间</translation>
    </message>
    <message>
        <source>%1 UTC, version %2</source>
        <translation>%1 UTC，版本 %2</translation>
    </message>
    <message>
        <source>%1, labels shuffled</source>
        <translation>%1，标签已打乱</translation>
    </message>
    <message>
        <source>r %1 retrieved, %2 mean beat</source>
        <translation>r：检索结果 %1，平均心搏 %2</translation>
    </message>
    <message>
        <source>%1 ms by token, %2 ms by kNN</source>
        <translation>词元查找 %1 ms，kNN %2 ms</translation>
    </message>
    <message>
        <source>AUROC %1 PPG only, %2 fused</source>
        <translation>AUROC：仅 PPG %1，融合 %2</translation>
    </message>
    <message>
        <source>Fidelity from the PPG alone: %1</source>
        <translation>仅凭 PPG 的保真度：%1</translation>
    </message>
    <message>
        <source>Fidelity with PPG cut at the R peaks: %1</source>
        <translation>按 R 峰截取 PPG 时的保真度：%1</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>对照实验</translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>Retrieval fidelity</source>
        <translation>检索保真度</translation>
    </message>
    <message>
        <source>Retrieval efficiency</source>
        <translation>检索效率</translation>
    </message>
    <message>
        <source>Probe comparison</source>
        <translation>探针比较</translation>
    </message>
    <message>
        <source>%1 must end in .csv, .json or .tex. PDF is exported from the Experiments view.</source>
        <translation>%1 必须以 .csv、.json 或 .tex 结尾。PDF 请从“实验”选项卡导出。</translation>
    </message>
    <message>
        <source>The run could not be added to the history: %1</source>
        <translation>无法将此运行结果加入历史：%1</translation>
    </message>
    <message>
        <source>The history has no run %1.</source>
        <translation>历史中没有运行结果 %1。</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation>无法删除 %1：%2。</translation>
    </message>
    <message>
        <source>%1 was made by a newer version of this program. Update the program to read it.</source>
        <translation>%1 由本程序的较新版本生成。请更新程序后再读取。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved run.</source>
        <translation>%1 已损坏，或不是保存的运行结果。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a saved probe.</source>
        <translation>%1 已损坏，或不是保存的探针。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>Warnings not kept here: %1.</source>
        <translation>另有 %1 条警告未在此保留。</translation>
    </message>
    <message>
        <source>%1 needs a header row with these columns: %2.</source>
        <translation>%1 需要包含以下各列的表头行：%2。</translation>
    </message>
    <message>
        <source>%1 holds none of these: %2. Choose the data set&apos;s folder as it was downloaded, and check the task.</source>
        <translation>%1 不含以下任何一项：%2。请选择保持下载时原样的数据集文件夹，并检查所选任务。</translation>
    </message>
    <message>
        <source>prehypertension or hypertension</source>
        <translation>高血压前期或高血压</translation>
    </message>
    <message>
        <source>ICU admission after surgery</source>
        <translation>术后入住 ICU</translation>
    </message>
    <message>
        <source>an AHI grade above 0</source>
        <translation>AHI 分级高于 0</translation>
    </message>
    <message>
        <source>an AHI of 5 or more events an hour</source>
        <translation>AHI ≥ 5 次/小时</translation>
    </message>
    <message>
        <source>total mood disturbance above the training median</source>
        <translation>情绪紊乱总分高于训练集中位数</translation>
    </message>
    <message>
        <source>%1 has the label &quot;%2&quot;. Use 0 and 1, or name the positive class (--positive).</source>
        <translation>%1 含有标签“%2”。请使用 0 和 1，或指定阳性类别（--positive）。</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>标签为 %1</translation>
    </message>
    <message>
        <source>%1 has a row without a file or a subject.</source>
        <translation>%1 中有一行缺少文件或受试者。</translation>
    </message>
    <message>
        <source>%1 lists %2 twice. Keep one row for it.</source>
        <translation>%1 两次列出了 %2。请只保留一行。</translation>
    </message>
    <message>
        <source>There is no task called %1.</source>
        <translation>没有名为 %1 的任务。</translation>
    </message>
    <message>
        <source>Folders S2 to S17, each with its questionnaire and its .pkl or wristband files.</source>
        <translation>文件夹 S2 至 S17，各含问卷以及 .pkl 文件或腕带文件。</translation>
    </message>
    <message>
        <source>Hypertension (PPG-BP)</source>
        <translation>高血压（PPG-BP）</translation>
    </message>
    <message>
        <source>The folder &quot;Data File&quot;, with the workbook and 0_subject.</source>
        <translation>“Data File”文件夹，内含工作簿和 0_subject。</translation>
    </message>
    <message>
        <source>Valence (WESAD)</source>
        <translation>情绪效价（WESAD）</translation>
    </message>
    <message>
        <source>Arousal (WESAD)</source>
        <translation>唤醒度（WESAD）</translation>
    </message>
    <message>
        <source>ICU admission (VitalDB)</source>
        <translation>入住 ICU（VitalDB）</translation>
    </message>
    <message>
        <source>clinical_data.csv and the folder vital_files.</source>
        <translation>clinical_data.csv 和 vital_files 文件夹。</translation>
    </message>
    <message>
        <source>Sleep-disordered breathing (SDB)</source>
        <translation>睡眠呼吸障碍（SDB）</translation>
    </message>
    <message>
        <source>AHI.csv and one subjectN.csv for each child.</source>
        <translation>AHI.csv，以及每名儿童各一个 subjectN.csv。</translation>
    </message>
    <message>
        <source>Mood disturbance (ECSMP)</source>
        <translation>情绪紊乱（ECSMP）</translation>
    </message>
    <message>
        <source>scale.xlsx and the folder E4.</source>
        <translation>scale.xlsx 和 E4 文件夹。</translation>
    </message>
    <message>
        <source>Custom labels</source>
        <translation>自定义标签</translation>
    </message>
    <message>
        <source>%1 has no labelled recording: %2 listed files are missing, and %3 have no label.</source>
        <translation>%1 中没有带标签的记录：所列文件中有 %2 个缺失，%3 个没有标签。</translation>
    </message>
    <message>
        <source>Recordings left out because they have no label: %1.</source>
        <translation>因没有标签而未纳入的记录：%1 条。</translation>
    </message>
    <message>
        <source>Listed recordings that were not found: %1.</source>
        <translation>已列出但未找到的记录：%1 条。</translation>
    </message>
    <message>
        <source>%1 is not a WESAD questionnaire: it needs ORDER, START and END, and a DIM row for each condition.</source>
        <translation>%1 不是 WESAD 问卷：须有 ORDER、START 和 END，且每种实验条件各有一行 DIM。</translation>
    </message>
    <message>
        <source>The conditions in %1 do not match its questionnaire.</source>
        <translation>%1 中的实验条件与其问卷不符。</translation>
    </message>
    <message>
        <source>%1 has no WESAD subject folders, such as S2.</source>
        <translation>%1 中没有 WESAD 受试者文件夹（如 S2）。</translation>
    </message>
    <message>
        <source>%1 has no offset for %2. Add a row for this subject.</source>
        <translation>%1 中没有 %2 的时钟偏移。请为该受试者添加一行。</translation>
    </message>
    <message>
        <source>low valence, rated 5 or less of 9</source>
        <translation>低效价（9 分制评分不高于 5）</translation>
    </message>
    <message>
        <source>low arousal, rated 5 or less of 9</source>
        <translation>低唤醒度（9 分制评分不高于 5）</translation>
    </message>
    <message>
        <source>%1 has no .pkl files. The wristband&apos;s BVP.csv runs on another clock than the questionnaires, so it needs a table of subject and offset_s (--offsets).</source>
        <translation>%1 中没有 .pkl 文件。腕带的 BVP.csv 与问卷使用不同的时钟，因此需要含 subject 和 offset_s 列的表格（--offsets）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2 separate segments.</source>
        <translation>“%1”已读取为 %2 个独立分段。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in &quot;%2&quot;.</source>
        <translation>采样率 %1 Hz 由“%2”注明。</translation>
    </message>
    <message>
        <source>%1 has more than %2 groups and data sets. Save only the signals you need.</source>
        <translation>%1 的组和数据集超过 %2 个。请只保存所需的信号。</translation>
    </message>
    <message>
        <source>%1 is a model or a result of this program, not a recording.</source>
        <translation>%1 是本程序的模型或结果文件，不是记录。</translation>
    </message>
    <message>
        <source>%1 holds MATLAB objects, such as tables, which only MATLAB reads. Save plain arrays or CSV.</source>
        <translation>%1 含有只有 MATLAB 才能读取的对象（如 table）。请保存为普通数组或 CSV。</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged, or is not a MAT file. Save or copy it again.</source>
        <translation>%1 被截断、已损坏，或不是 MAT 文件。请重新保存或复制。</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: its size does not fit its NumPy header.</source>
        <translation>%1 被截断或已损坏：其大小与 NumPy 文件头不符。</translation>
    </message>
    <message>
        <source>%1 does not hold a vector or a matrix of plain numbers. Save the samples as one.</source>
        <translation>%1 的内容不是纯数值向量或矩阵。请将采样数据保存为这种形式。</translation>
    </message>
    <message>
        <source>PulseDB holds separate segments of 10 s at 125 Hz.</source>
        <translation>PulseDB 由独立的 10 秒分段组成，采样率为 125 Hz。</translation>
    </message>
    <message>
        <source>%1 is a PulseDB info file, which holds no signals. Open a subject file or a subset file.</source>
        <translation>%1 是 PulseDB 信息文件，不含信号。请打开受试者文件或子集文件。</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>无法打开 %1。</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: it cannot be read to its end.</source>
        <translation>%1 被截断或已损坏：无法完整读取。</translation>
    </message>
    <message>
        <source>%1 unpacks to far more than a recording does. If it is one, unpack it first.</source>
        <translation>%1 解压后远大于正常的记录。如果它确实是记录，请先解压。</translation>
    </message>
    <message>
        <source>%1 gives no sampling rate. %2 Give the rate with --rate.</source>
        <translation>%1 未给出采样率。%2 请用 --rate 指定采样率。</translation>
    </message>
    <message>
        <source>%1 has no time column and states no sampling rate. Give it with --rate.</source>
        <translation>%1 没有时间列，也未注明采样率。请用 --rate 指定。</translation>
    </message>
    <message>
        <source>The PPG is the channel &quot;%1&quot;. The file&apos;s other PPG channels: %2.</source>
        <translation>以通道“%1”作为 PPG。文件中的其他 PPG 通道：%2。</translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; cannot be both the PPG and the ECG.</source>
        <translation>%1：通道“%2”不能同时作为 PPG 和 ECG。</translation>
    </message>
    <message>
        <source>%1 has no channel &quot;%2&quot;. Its channels: %3. Name one with %4.</source>
        <translation>%1 没有通道“%2”。现有通道：%3。请用 %4 指定一个。</translation>
    </message>
    <message>
        <source>%1 has no channel that is named or shaped like a PPG. Its channels: %2. If one is the PPG, name it with --channel.</source>
        <translation>%1 中没有名称或波形像 PPG 的通道。现有通道：%2。如果其中有 PPG，请用 --channel 指定。</translation>
    </message>
    <message>
        <source>%1 has several channels that look like a PPG: %2. Name one with --channel.</source>
        <translation>%1 中有多个通道像是 PPG：%2。请用 --channel 指定一个。</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the PPG by its shape.</source>
        <translation>已根据波形将通道“%1”识别为 PPG。</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the ECG by its shape.</source>
        <translation>已根据波形将通道“%1”识别为 ECG。</translation>
    </message>
    <message>
        <source>%1 does not fit into this computer&apos;s memory.</source>
        <translation>本机内存不足以容纳 %1。</translation>
    </message>
    <message>
        <source>%1 of %2 segments were left out. %3</source>
        <translation>共 %2 个分段，其中 %1 个未纳入。%3</translation>
    </message>
    <message>
        <source>%1 has no ECG. If one of its channels is an ECG, name it with --ecg-channel.</source>
        <translation>%1 没有 ECG。如果其中某个通道是 ECG，请用 --ecg-channel 指定。</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 data records that its header states. Copy it again.</source>
        <translation>%1 被截断：文件头注明有 %3 个数据块，实际只有 %2 个。请重新复制。</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: it has gaps but no times for them.</source>
        <translation>%1 不是有效的 EDF：数据有间断，却没有相应的时间信息。</translation>
    </message>
    <message>
        <source>%1 is truncated: it ends inside its EDF header. Copy it again.</source>
        <translation>%1 被截断：其 EDF 文件头不完整。请重新复制。</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: its header is written as lines of text, and not as fields of fixed width. Export it again with an EDF writer, or as CSV.</source>
        <translation>%1 不是有效的 EDF：其文件头写成了文本行，而非定宽字段。请用 EDF 写入工具重新导出，或导出为 CSV。</translation>
    </message>
    <message>
        <source>%1 is not valid EDF: the header field &quot;%2&quot; holds &quot;%3&quot;. Export it again.</source>
        <translation>%1 不是有效的 EDF：文件头字段“%2”的内容为“%3”。请重新导出。</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; do not advance finely enough to give one.</source>
        <translation>“%1”中的时间精度不足，无法据此推算采样率。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; states no unit, and its steps do not show one.</source>
        <translation>“%1”未注明单位，也无法从其步长推断。</translation>
    </message>
    <message>
        <source>The times in &quot;%1&quot; span too long a time, so some of them must be wrong.</source>
        <translation>“%1”中的时间跨度过长，其中必有错误的值。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times in &quot;%2&quot;.</source>
        <translation>采样率 %1 Hz 由“%2”中的时间推算得出。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from &quot;%2&quot;, read as times in %3.</source>
        <translation>采样率 %1 Hz 由“%2”推算得出，该列按以 %3 为单位的时间读取。</translation>
    </message>
    <message>
        <source>%1 The stated rate of %2 Hz does not fit these times.</source>
        <translation>%1 文件注明的采样率 %2 Hz 与这些时间不符。</translation>
    </message>
    <message>
        <source>The rate was set to %1 Hz, although the file gives %2 Hz.</source>
        <translation>采样率已设为 %1 Hz，但文件给出的是 %2 Hz。</translation>
    </message>
    <message>
        <source>%1 holds no signal.</source>
        <translation>%1 不含信号。</translation>
    </message>
    <message>
        <source>%1 has no segment %2. Give --segment from 0 to %3.</source>
        <translation>%1 没有分段 %2。--segment 的取值应为 0 到 %3。</translation>
    </message>
    <message>
        <source>%1 has no samples in the channel &quot;%2&quot;.</source>
        <translation>%1 的通道“%2”中没有采样点。</translation>
    </message>
    <message>
        <source>The PPG was flipped, as you asked.</source>
        <translation>已按您的要求翻转 PPG。</translation>
    </message>
    <message>
        <source>The PPG is stored upside down, as raw light readings are, and was flipped.</source>
        <translation>存储的 PPG 上下倒置（原始光强读数即是如此），已将其翻转。</translation>
    </message>
    <message>
        <source>The ECG &quot;%1&quot; was left out, because its rate is unknown or out of range.</source>
        <translation>ECG“%1”的采样率未知或超出范围，因此未读入。</translation>
    </message>
    <message>
        <source>The ECG was flipped, as you asked.</source>
        <translation>已按您的要求翻转 ECG。</translation>
    </message>
    <message>
        <source>The QRS complexes of the ECG &quot;%1&quot; point down, so it was flipped.</source>
        <translation>ECG“%1”的 QRS 波群主波向下，因此已将其翻转。</translation>
    </message>
    <message>
        <source>%1 is too long or damaged: a channel would have %2 samples, and the limit is %3.</source>
        <translation>%1 过长或已损坏：单个通道将有 %2 个采样点，上限为 %3 个。</translation>
    </message>
    <message>
        <source>%1 holds more than %2 values. Split it, or save only the channels you need.</source>
        <translation>%1 含有的数值超过 %2 个。请拆分文件，或只保存所需的通道。</translation>
    </message>
    <message>
        <source>%1 has more than %2 channels. Save only the channels you need.</source>
        <translation>%1 的通道超过 %2 个。请只保存所需的通道。</translation>
    </message>
    <message>
        <source>%1 is nested more than %2 levels deep.</source>
        <translation>%1 的嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>%1 is packed, and only text is read that way. Unpack it first.</source>
        <translation>%1 是压缩文件，而只有文本才能以压缩形式读取。请先解压。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 为空。</translation>
    </message>
    <message>
        <source>%1 is an old or password-protected Excel file. Save it as .xlsx or CSV, without a password.</source>
        <translation>%1 是旧版或有密码保护的 Excel 文件。请另存为不带密码的 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>%1 looks like a WFDB signal file. Put its .hea file in the same folder.</source>
        <translation>%1 像是 WFDB 信号文件。请将其 .hea 文件放在同一文件夹中。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from %2.</source>
        <translation>采样率 %1 Hz 取自 %2。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was taken from the file&apos;s name.</source>
        <translation>采样率 %1 Hz 取自文件名。</translation>
    </message>
    <message>
        <source>The subject pattern &quot;%1&quot; is not a valid regular expression.</source>
        <translation>受试者匹配模式“%1”不是有效的正则表达式。</translation>
    </message>
    <message>
        <source>%1 gives two subjects for the record &quot;%2&quot;.</source>
        <translation>%1 为记录名“%2”指定了两名受试者。</translation>
    </message>
    <message>
        <source>%1 needs a column &quot;record&quot; (or &quot;file&quot;) and a column &quot;subject&quot;.</source>
        <translation>%1 需要有“record”（或“file”）列和“subject”列。</translation>
    </message>
    <message>
        <source>%1 is not in the subject table.</source>
        <translation>%1 不在受试者表中。</translation>
    </message>
    <message>
        <source>%1 does not match the subject pattern.</source>
        <translation>%1 不符合受试者匹配模式。</translation>
    </message>
    <message>
        <source>%1 is too large for a table of labels.</source>
        <translation>%1 过大，不能用作标签表。</translation>
    </message>
    <message>
        <source>Cells that are not numbers, and count as missing: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation>有 %1 个单元格不是数值，已按缺失处理。第一个是第 %3 行的“%2”。</translation>
    </message>
    <message>
        <source>Lines of text that were skipped: %1. The first is &quot;%2&quot; in line %3.</source>
        <translation>已跳过 %1 行文本。首次出现在第 %3 行，内容为“%2”。</translation>
    </message>
    <message>
        <source>Empty lines that were skipped and not taken for missing samples: %1. The first is line %2.</source>
        <translation>已跳过 %1 个空行，未将其视为缺失的采样点。首次出现在第 %2 行。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is stated in the file&apos;s header.</source>
        <translation>采样率 %1 Hz 由文件头注明。</translation>
    </message>
    <message>
        <source>The rate of %1 Hz comes from the times of the packets.</source>
        <translation>采样率 %1 Hz 由数据包的时间推算得出。</translation>
    </message>
    <message>
        <source>%1 holds no column of numbers. It starts with &quot;%2&quot;.</source>
        <translation>%1 中没有数值列。其开头为“%2”。</translation>
    </message>
    <message>
        <source>%1 holds no rows of samples.</source>
        <translation>%1 中没有采样数据行。</translation>
    </message>
    <message>
        <source>Numbers such as &quot;%1&quot; were read as %2.</source>
        <translation>形如“%1”的数值已读取为 %2。</translation>
    </message>
    <message>
        <source>%1 has %2 column names but %3 cells in a row, so its commas may be both separators and decimal marks. Save it with semicolons or with decimal points.</source>
        <translation>%1 有 %2 个列名，一行中却有 %3 个单元格，逗号可能既被用作分隔符又被用作小数点。请改用分号分隔或以句点作小数点后重新保存。</translation>
    </message>
    <message>
        <source>Each of the %1 rows was read as a segment of its own.</source>
        <translation>共 %1 行，每行均已读取为一个独立分段。</translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as one number with a decimal comma.</source>
        <translation>形如“%1”的行已读取为一个以逗号作小数点的数值。</translation>
    </message>
    <message>
        <source>Lines such as &quot;%1&quot; were read as two columns.</source>
        <translation>形如“%1”的行已读取为两列。</translation>
    </message>
    <message>
        <source>The samples come from the sheet &quot;%1&quot;.</source>
        <translation>采样数据来自工作表“%1”。</translation>
    </message>
    <message>
        <source>%1 is neither text nor in a format that this program reads. Export it as CSV or EDF.</source>
        <translation>%1 既不是文本，也不是本程序可读取的格式。请将其导出为 CSV 或 EDF。</translation>
    </message>
    <message>
        <source>%1 has a line of more than %2 bytes.</source>
        <translation>%1 中有一行超过 %2 字节。</translation>
    </message>
    <message>
        <source>Gaps in the times: %1, with %2 s in all.</source>
        <translation>时间有 %1 处间断，共 %2 秒。</translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows were put in time order.</source>
        <translation>最新的行排在最前，因此已将各行按时间顺序重排。</translation>
    </message>
    <message>
        <source>Places where the clock jumps back: %1. Each became a gap of 1 s.</source>
        <translation>时钟有 %1 处回跳，每处均按 1 秒的间断处理。</translation>
    </message>
    <message>
        <source>The rate varies, so the samples were interpolated to an even rate.</source>
        <translation>采样率不恒定，因此已通过插值转为均匀采样。</translation>
    </message>
    <message>
        <source>%1 is not a Vital Recorder file.</source>
        <translation>%1 不是 Vital Recorder 文件。</translation>
    </message>
    <message>
        <source>The header states no rate, which in WFDB means 250 frames a second.</source>
        <translation>文件头未注明采样率，按 WFDB 的约定即为每秒 250 帧。</translation>
    </message>
    <message>
        <source>%1 needs the segment %2. Put its files in the same folder.</source>
        <translation>%1 需要分段 %2。请将该分段的文件放在同一文件夹中。</translation>
    </message>
    <message>
        <source>%1 is damaged: the segment %2 does not fit the record.</source>
        <translation>%1 已损坏：分段 %2 与该记录不符。</translation>
    </message>
    <message>
        <source>%1 is not a valid WFDB header: the line &quot;%2&quot; cannot be read.</source>
        <translation>%1 不是有效的 WFDB 头文件：无法读取“%2”这一行。</translation>
    </message>
    <message>
        <source>%1 is truncated: it announces %2 lines of signals or segments and has %3.</source>
        <translation>%1 被截断：声明有 %2 行信号或分段，实际只有 %3 行。</translation>
    </message>
    <message>
        <source>%1 is truncated: it holds %2 of the %3 frames that its header states. Copy it again.</source>
        <translation>%1 被截断：文件头注明有 %3 帧，实际只有 %2 帧。请重新复制。</translation>
    </message>
    <message>
        <source>%1 is damaged: its FLAC data cannot be decoded.</source>
        <translation>%1 已损坏：无法解码其 FLAC 数据。</translation>
    </message>
    <message>
        <source>%1 needs the signal file %2. Put it in the same folder.</source>
        <translation>%1 需要信号文件 %2。请将其放在同一文件夹中。</translation>
    </message>
    <message>
        <source>%1 names the signal format %2, which WFDB does not define.</source>
        <translation>%1 指定的信号格式 %2 在 WFDB 中没有定义。</translation>
    </message>
    <message>
        <source>%1 is damaged: the entry %2 is not valid XML.</source>
        <translation>%1 已损坏：项目 %2 不是有效的 XML。</translation>
    </message>
    <message>
        <source>%1 is a ZIP archive and no Excel workbook. Unpack it and open a file from it.</source>
        <translation>%1 是 ZIP 压缩包，不是 Excel 工作簿。请解压后打开其中的文件。</translation>
    </message>
    <message>
        <source>%1 has no sheet.</source>
        <translation>%1 中没有工作表。</translation>
    </message>
    <message>
        <source>%1 has no sheet &quot;%2&quot;. Its sheets: %3.</source>
        <translation>%1 中没有工作表“%2”。现有工作表：%3。</translation>
    </message>
    <message>
        <source>%1 is damaged: a cell&apos;s text is missing.</source>
        <translation>%1 已损坏：某个单元格的文本缺失。</translation>
    </message>
    <message>
        <source>%1: a sheet holds more than %2 bytes. Save it as CSV.</source>
        <translation>%1：某个工作表超过 %2 字节。请将其保存为 CSV。</translation>
    </message>
    <message>
        <source>A pseudo-ECG is a population prior, not this person&apos;s ECG. It is not for diagnosis.</source>
        <translation>伪心电图是由其他人的心电图平均得到的群体参考波形，并非此人本人的心电图，不可用于诊断。</translation>
    </message>
    <message>
        <source>Finding pulses</source>
        <translation>正在检测脉搏</translation>
    </message>
    <message>
        <source>Assigning tokens</source>
        <translation>正在分配词元</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>正在检索候选</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a case file. Open the recording itself.</source>
        <translation>%1 已损坏或不是病例文件。请直接打开记录本身。</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of this program. Update to open it.</source>
        <translation>%1 由本程序的较新版本保存。请更新程序后再打开。</translation>
    </message>
    <message>
        <source>The recording has changed since this case was saved. Check that its notes and beat edits still fit.</source>
        <translation>保存此病例后，记录已发生变化。请检查备注和心搏编辑是否仍然适用。</translation>
    </message>
    <message>
        <source>This case was saved with another model (%1), so its tokens and pseudo-ECG differ.</source>
        <translation>此病例保存时使用的是另一个模型（%1），因此词元和伪心电图与当时不同。</translation>
    </message>
    <message>
        <source>The name %1 does not say which format to save. End it in .h5, .csv, .edf or .hea.</source>
        <translation>无法从名称 %1 判断保存格式。请以 .h5、.csv、.edf 或 .hea 结尾。</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>%1 cannot be saved. Check that the disk has room.</source>
        <translation>无法保存 %1。请检查磁盘空间是否充足。</translation>
    </message>
    <message>
        <source>%1 needs the signal file %2, which exists already. Choose another name.</source>
        <translation>%1 需要写入信号文件 %2，但该文件已存在。请另选名称。</translation>
    </message>
    <message>
        <source>Embedding the PPG</source>
        <translation>正在计算 PPG 的嵌入向量</translation>
    </message>
    <message>
        <source>Embedding the pseudo-ECG</source>
        <translation>正在计算伪心电图的嵌入向量</translation>
    </message>
    <message>
        <source>dead</source>
        <translation>空置</translation>
    </message>
    <message>
        <source>thin</source>
        <translation>片段过少</translation>
    </message>
    <message>
        <source>dominated</source>
        <translation>单人主导</translation>
    </message>
    <message>
        <source>incoherent</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>near-duplicate</source>
        <translation>近似重复</translation>
    </message>
    <message>
        <source>The entry is empty, so all candidates are borrowed from other codes.</source>
        <translation>条目为空，因此所有候选均借自其他码字。</translation>
    </message>
    <message>
        <source>The entry has fewer than %1 patches, too few for a reliable mean.</source>
        <translation>条目中的片段少于 %1 个，不足以得到可靠的均值。</translation>
    </message>
    <message>
        <source>One subject gave at least %1% of the patches. The code may show that person rather than a population, which is also a privacy risk.</source>
        <translation>至少 %1% 的片段来自同一名受试者。此码字反映的可能是该个体而非群体，这也带来隐私风险。</translation>
    </message>
    <message>
        <source>The ECG patches disagree: their mean pairwise r is below %1.</source>
        <translation>各 ECG 片段不一致：两两之间 r 的均值低于 %1。</translation>
    </message>
    <message>
        <source>Another code lies within %1% of the median distance between nearest codes.</source>
        <translation>与另一个码字的距离不超过最近邻码字间距中位数的 %1%。</translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation>正在统计码字</translation>
    </message>
    <message>
        <source>The number of candidates must be at least 1.</source>
        <translation>候选数至少为 1。</translation>
    </message>
    <message>
        <source>Every patch of the model is excluded, so there is nothing to retrieve. Undo some exclusions.</source>
        <translation>模型的所有片段都已被排除，没有可检索的内容。请撤销部分排除。</translation>
    </message>
    <message>
        <source>The audit file %1 is damaged: %2. Repair it in a text editor, or move it away to go on without it.</source>
        <translation>审核文件 %1 已损坏：%2。请用文本编辑器修复，或将其移走，在不使用该文件的情况下继续。</translation>
    </message>
    <message>
        <source>the verdict &quot;%1&quot; is not good, doubtful or exclude</source>
        <translation>判定“%1”不是 good、doubtful 或 exclude</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 0 to %2</source>
        <translation>“%1”必须是 0 到 %2 之间的整数</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown</source>
        <translation>无法识别键“%1”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; %2 is listed twice</source>
        <translation>“%1”%2 被列出了两次</translation>
    </message>
    <message>
        <source>its format or version is wrong</source>
        <translation>其格式或版本有误</translation>
    </message>
    <message>
        <source>The audit file %1 was written by a newer version of this program. Update the program.</source>
        <translation>审核文件 %1 由本程序的较新版本写入。请更新程序。</translation>
    </message>
    <message>
        <source>The audit file %1 belongs to a different model, so it is not applied. Move it away to start a new audit.</source>
        <translation>审核文件 %1 属于另一个模型，因此未应用。将其移走即可开始新的审核。</translation>
    </message>
    <message>
        <source>%1 cannot be renamed: %2.</source>
        <translation>无法重命名 %1：%2。</translation>
    </message>
    <message>
        <source>Retrieval leaves out what %1 excludes (codes: %2, patches: %3).</source>
        <translation>检索时不使用 %1 所排除的内容（码字：%2，片段：%3）。</translation>
    </message>
    <message>
        <source>The audit of the model that was replaced is now %1.</source>
        <translation>被替换模型的审核文件已更名为 %1。</translation>
    </message>
    <message>
        <source>The verdicts and notes were not copied to the new model. %1</source>
        <translation>判定和备注未能复制到新模型。%1</translation>
    </message>
    <message>
        <source>%1 is saved (patches kept: %2, removed: %3, codes emptied: %4).</source>
        <translation>已保存 %1（保留片段：%2，移除片段：%3，被清空的码字：%4）。</translation>
    </message>
    <message>
        <source>The codebook was still trained on the removed patches. To undo that too, train again without them.</source>
        <translation>码本的训练仍然用到了已移除的片段。要一并消除其影响，请去掉这些数据后重新训练。</translation>
    </message>
    <message>
        <source>The copy still holds real ECG and PPG patches, grouped by person, so it is not anonymous. Check that the data&apos;s licence and consent allow sharing.</source>
        <translation>副本仍含有按人分组的真实 ECG 和 PPG 片段，因此并非匿名数据。请确认数据的许可证和知情同意允许共享。</translation>
    </message>
    <message>
        <source>%1 has no subject &quot;%2&quot;. Its ids look like this: %3.</source>
        <translation>%1 中没有受试者“%2”。其受试者 ID 形如：%3。</translation>
    </message>
    <message>
        <source>Choosing the patches to keep</source>
        <translation>正在选择要保留的片段</translation>
    </message>
    <message>
        <source>No patch of %1 would be left. Remove or exclude less.</source>
        <translation>%1 将不剩任何片段。请减少移除或排除的内容。</translation>
    </message>
    <message>
        <source>Saving the model</source>
        <translation>正在保存模型</translation>
    </message>
    <message>
        <source>The patches cannot be stored in %1. Check that the disk is not full.</source>
        <translation>无法将片段存入 %1。请检查磁盘是否已满。</translation>
    </message>
    <message>
        <source>The stored patches cannot be read back. Check the disk.</source>
        <translation>无法读回已存储的片段。请检查磁盘。</translation>
    </message>
    <message>
        <source>%1 is damaged: its head does not fit its PPG encoder.</source>
        <translation>%1 已损坏：其投影头与 PPG 编码器不符。</translation>
    </message>
    <message>
        <source>%1 is not a P2E-VQ model, or its header is damaged. Models come from training.</source>
        <translation>%1 不是 P2E-VQ 模型，或其文件头已损坏。模型须通过训练生成。</translation>
    </message>
    <message>
        <source>%1 comes from a newer release: its format version is %2, and this one reads up to %3. Update P2E-VQ Explorer.</source>
        <translation>%1 来自较新的版本：其格式版本为 %2，而本程序最高支持 %3。请更新 P2E-VQ Explorer。</translation>
    </message>
    <message>
        <source>%1 is damaged: its memory does not fit the rest of the model.</source>
        <translation>%1 已损坏：其记忆库与模型的其余部分不符。</translation>
    </message>
    <message>
        <source>The built-in encoder takes no weights. Name the encoder that %1 is for.</source>
        <translation>内置编码器不需要权重。请指明 %1 对应的编码器。</translation>
    </message>
    <message>
        <source>A model cannot use the encoder %1 for this signal. Choose one of: %2.</source>
        <translation>模型不能将编码器 %1 用于此信号。可选项：%2。</translation>
    </message>
    <message>
        <source>There is nothing to train on. Give recordings that have both PPG and ECG.</source>
        <translation>没有可用于训练的数据。请提供兼有 PPG 和 ECG 的记录。</translation>
    </message>
    <message>
        <source>%1 of %2 parts were prepared already.</source>
        <translation>共 %2 个部分，其中 %1 个先前已准备完毕。</translation>
    </message>
    <message>
        <source>%1 has no heartbeat that is clean in both PPG and ECG.</source>
        <translation>%1 中没有 PPG 和 ECG 信号均良好的心搏。</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>已跳过：%1</translation>
    </message>
    <message>
        <source>No recording files were found in %1.</source>
        <translation>在 %1 中未找到记录文件。</translation>
    </message>
    <message>
        <source>None of the recordings can be trained on. %1</source>
        <translation>所有记录均无法用于训练。%1</translation>
    </message>
    <message>
        <source>The data holds one subject, so none can be held out. Set the holdout to 0.</source>
        <translation>数据中只有一名受试者，无法留出。请将留出比例设为 0。</translation>
    </message>
    <message>
        <source>The data holds only %1 paired heartbeats, and a model needs at least %2. Add recordings.</source>
        <translation>数据中只有 %1 个配对心搏，而模型至少需要 %2 个。请添加记录。</translation>
    </message>
    <message>
        <source>%1 codes cannot be learned from %2 patches. Ask for fewer codes, or add recordings.</source>
        <translation>无法从 %2 个片段中学习 %1 个码字。请减少码字数，或添加记录。</translation>
    </message>
    <message>
        <source>Using %1 codes, not %2: at most one code per %3 patches.</source>
        <translation>使用 %1 个码字，而非 %2 个：每 %3 个片段至多一个码字。</translation>
    </message>
    <message>
        <source>The number of codes must be from 1 to %1.</source>
        <translation>码字数必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>The number of epochs must be at least 1.</source>
        <translation>训练轮数至少为 1。</translation>
    </message>
    <message>
        <source>The share of held-out subjects must be at least 0 and below 1.</source>
        <translation>留出受试者的比例必须不小于 0 且小于 1。</translation>
    </message>
    <message>
        <source>Choose a file for the model.</source>
        <translation>请选择保存模型的文件。</translation>
    </message>
    <message>
        <source>Loading the encoders</source>
        <translation>正在加载编码器</translation>
    </message>
    <message>
        <source>Extracting patches</source>
        <translation>正在提取片段</translation>
    </message>
    <message>
        <source>%1 patches from %2 subjects; %3 subjects held out.</source>
        <translation>%1 个片段，来自 %2 名受试者；留出 %3 名受试者。</translation>
    </message>
    <message>
        <source>Learning the codebook</source>
        <translation>正在学习码本</translation>
    </message>
    <message>
        <source>Only %1 of %2 codes are in use. Idle codes take some hundred steps to be re-seeded, so train for more epochs.</source>
        <translation>%2 个码字中只有 %1 个在用。闲置码字需要数百步才会重新初始化，因此请增加训练轮数。</translation>
    </message>
    <message>
        <source>Filing the ECG patches</source>
        <translation>正在将 ECG 片段存入记忆库</translation>
    </message>
    <message>
        <source>missing samples</source>
        <translation>采样点缺失</translation>
    </message>
    <message>
        <source>flat signal</source>
        <translation>信号平直</translation>
    </message>
    <message>
        <source>clipped signal</source>
        <translation>信号削顶</translation>
    </message>
    <message>
        <source>artefact or unusual beat</source>
        <translation>伪差或非典型心搏</translation>
    </message>
    <message>
        <source>no clear pulse</source>
        <translation>无清晰脉搏</translation>
    </message>
    <message>
        <source>too short to judge</source>
        <translation>过短，无法判断</translation>
    </message>
    <message>
        <source>Choose the recordings.</source>
        <translation>请选择记录。</translation>
    </message>
    <message>
        <source>Tokens from the PPG alone</source>
        <translation>词元仅由 PPG 得出</translation>
    </message>
    <message>
        <source>Tokens from PPG cut at the R peaks</source>
        <translation>词元由按 R 峰截取的 PPG 得出</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>ROC 曲线</translation>
    </message>
    <message>
        <source>False positive rate</source>
        <translation>假阳性率</translation>
    </message>
    <message>
        <source>True positive rate</source>
        <translation>真阳性率</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>精确率与召回率</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>召回率</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精确率</translation>
    </message>
    <message>
        <source>Difference from PPG only</source>
        <translation>相对于“仅 PPG”的差值</translation>
    </message>
    <message>
        <source>AUROC, with 95% interval</source>
        <translation>AUROC 及 95% 置信区间</translation>
    </message>
    <message>
        <source>C, where 0 is PPG only</source>
        <translation>C（0 表示仅 PPG）</translation>
    </message>
    <message>
        <source>Pearson r with the true ECG</source>
        <translation>与实测心电图的 Pearson r</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>心搏数</translation>
    </message>
    <message>
        <source>There are no %1 weights at %2. Give the path of %3, or none to use a downloaded copy.</source>
        <translation>%2 处没有 %1 的权重。请给出 %3 的路径，或留空以使用已下载的副本。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1，第 %2 次运行</translation>
    </message>
    <message>
        <source>%1 holds more than %2 bytes of JSON. Save it as CSV.</source>
        <translation>%1 中的 JSON 超过 %2 字节。请另存为 CSV。</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was taken as the PPG, but it looks like an ECG.</source>
        <translation>通道“%1”被当作 PPG，但其波形像是 ECG。</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged: it is not valid JSON.</source>
        <translation>%1 不完整或已损坏：不是有效的 JSON。</translation>
    </message>
    <message>
        <source>The rows were split into channels by the sensor that &quot;%1&quot; names.</source>
        <translation>已按“%1”中注明的传感器将各行拆分为通道。</translation>
    </message>
    <message>
        <source>A row holds a packet of samples, which were read one after another.</source>
        <translation>每行含有一组采样点，已按顺序依次读取。</translation>
    </message>
    <message>
        <source>Simulated data. %1</source>
        <translation>模拟数据。%1</translation>
    </message>
    <message>
        <source>More warnings are listed with the set-up below.</source>
        <translation>更多警告列于下方的实验设置中。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>%1 codes for %2 patches is more than one code per %3 patches; many entries will be thin.</source>
        <translation>%2 个片段对应 %1 个码字，多于每 %3 个片段一个码字；许多条目将片段过少。</translation>
    </message>
    <message>
        <source>%1 is the input, or part of it, and would be lost. Choose another name.</source>
        <translation>%1 是输入或输入的一部分，将会丢失。请另选一个名称。</translation>
    </message>
    <message>
        <source>%1 is named for two outputs. Give each its own file.</source>
        <translation>%1 被指定给了两个输出。请为每个输出指定各自的文件。</translation>
    </message>
    <message>
        <source>There is no recipe named %1. Choose one of: %2.</source>
        <translation>没有名为 %1 的方案。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>Irregular, no P wave</source>
        <translation>不规则、无 P 波</translation>
    </message>
    <message>
        <source>Ectopic beat</source>
        <translation>异位搏动</translation>
    </message>
    <message>
        <source>Hidden beat</source>
        <translation>隐匿心搏</translation>
    </message>
    <message>
        <source>Wide QRS</source>
        <translation>宽 QRS</translation>
    </message>
    <message>
        <source>%1: unknown, because this model stores no findings. Train it again.</source>
        <translation>%1：未知，因为此模型未存储所见。请重新训练。</translation>
    </message>
    <message>
        <source>%1: unknown, because the memory holds it from too few people (%2 of the %3 needed).</source>
        <translation>%1：未知，因为记忆库中具有此所见的人太少（%2 人，需要 %3 人）。</translation>
    </message>
    <message>
        <source>%1: a PPG cannot tell with this model (AUROC %2).</source>
        <translation>%1：使用此模型时 PPG 无法判断（AUROC %2）。</translation>
    </message>
    <message>
        <source>%1: AUROC %2 and calibration error %3, with each person&apos;s own heartbeats left out of their candidates.</source>
        <translation>%1：AUROC %2，校准误差 %3（每个人的候选中均不含其本人的心搏）。</translation>
    </message>
    <message>
        <source>most candidates hid a beat here</source>
        <translation>多数候选在此处有隐匿心搏</translation>
    </message>
    <message>
        <source>Using %1 codes, so that an entry holds many of the %2 subjects.</source>
        <translation>使用 %1 个码字，使每个条目包含 %2 名受试者中的多数人。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read. %2</source>
        <translation>无法读取“%1”。%2</translation>
    </message>
    <message>
        <source>It is truncated or damaged.</source>
        <translation>文件被截断或已损坏。</translation>
    </message>
    <message>
        <source>A newer HDF5 library than this program&apos;s %1.%2 wrote it. Save it in the older layout, as h5py does with libver=&quot;earliest&quot;.</source>
        <translation>它由比本程序所用 %1.%2 更新的 HDF5 库写入。请以旧布局保存，例如在 h5py 中使用 libver=&quot;earliest&quot;。</translation>
    </message>
    <message>
        <source>%1 is compressed with the HDF5 filter %2 (%3), which is not installed. Save it with gzip compression.</source>
        <translation>%1 使用未安装的 HDF5 过滤器 %2（%3）压缩。请改用 gzip 压缩保存。</translation>
    </message>
    <message>
        <source>%1 is truncated or damaged.</source>
        <translation>%1 被截断或已损坏。</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>无法打开 %1。%2</translation>
    </message>
    <message>
        <source>The file was cut short: it holds %1 of the %2 rows that its header states.</source>
        <translation>文件被截断：文件头声明 %2 行，实际只有 %1 行。</translation>
    </message>
    <message>
        <source>The file was cut short. What is complete was read, and whatever followed is missing.</source>
        <translation>文件被截断。已读取完整的部分，其后的内容缺失。</translation>
    </message>
    <message>
        <source>%1: the ECG channel &quot;%2&quot; is flat, as when a lead is off. If another channel is an ECG, name it with --ecg-channel.</source>
        <translation>%1：ECG 通道“%2”为平直线，可能是导联脱落。如果其他通道是 ECG，请用 --ecg-channel 指定。</translation>
    </message>
    <message>
        <source>The ECG channel &quot;%1&quot; is flat, and was left out.</source>
        <translation>ECG 通道“%1”为平直线，已略去。</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; was left out. %2</source>
        <translation>已略去通道“%1”。%2</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; shows the pulse best.</source>
        <translation>通道“%1”的脉搏最清晰。</translation>
    </message>
    <message>
        <source>%1 holds readings such as a heart rate (%2), but no PPG waveform. Export the raw signal instead. If one of its channels (%3) is that signal, name it with --channel.</source>
        <translation>%1 含有心率之类的读数（%2），但没有 PPG 波形。请改为导出原始信号。如果其中某个通道（%3）就是该信号，请用 --channel 指定。</translation>
    </message>
    <message>
        <source>The ECG is the lead &quot;%1&quot;, because &quot;%2&quot; is missing or shows no heartbeats for much of the time.</source>
        <translation>ECG 采用导联“%1”，因为“%2”在很长时间内缺失或没有心搏。</translation>
    </message>
    <message>
        <source>The header gives no usable range for %1, so the digital values are used, without a unit.</source>
        <translation>文件头未给出 %1 的可用量程，因此使用不带单位的数字值。</translation>
    </message>
    <message>
        <source>The file was cut short: it holds %1 of the %2 data records that its header states, so %3 s are missing.</source>
        <translation>文件被截断：文件头声明 %2 个数据记录，实际只有 %1 个，缺失 %3 秒。</translation>
    </message>
    <message>
        <source>The first %1 hours hold no signal, and were left out.</source>
        <translation>前 %1 小时没有信号，已略去。</translation>
    </message>
    <message>
        <source>Long gaps split the file into %1 separate segments.</source>
        <translation>长时间的空缺将文件分成 %1 个独立分段。</translation>
    </message>
    <message>
        <source>The PPG channel &quot;%1&quot; is flat.</source>
        <translation>PPG 通道“%1”为平直线。</translation>
    </message>
    <message>
        <source>The ECG channel &quot;%1&quot; is flat.</source>
        <translation>ECG 通道“%1”为平直线。</translation>
    </message>
    <message>
        <source>The ECG &quot;%1&quot; was not recorded at the same time as this PPG.</source>
        <translation>ECG “%1”与此 PPG 不是同时记录的。</translation>
    </message>
    <message>
        <source>%1 is damaged: its times span thousands of years.</source>
        <translation>%1 已损坏：其时间跨度达数千年。</translation>
    </message>
    <message>
        <source>Lines that are not numbers, and count as missing: %1.</source>
        <translation>不是数字、按缺失处理的行数：%1。</translation>
    </message>
    <message>
        <source>Each of the %1 blocks was read as a segment of its own.</source>
        <translation>%1 个数据块均作为独立分段读取。</translation>
    </message>
    <message>
        <source>Blocks that cannot be read: %1. %2</source>
        <translation>无法读取的数据块：%1。%2</translation>
    </message>
    <message>
        <source>Rows of other sensors that were skipped: %1.</source>
        <translation>已跳过的其他传感器的行数：%1。</translation>
    </message>
    <message>
        <source>The first number, %1, was taken as the start time and not as a sample.</source>
        <translation>第一个数 %1 被视为开始时间，而不是采样值。</translation>
    </message>
    <message>
        <source>%1 is a header or a page of settings, not a table of samples. Open the recording that it belongs to, or export that as CSV or EDF.</source>
        <translation>%1 是头文件或设置文件，不是采样值表格。请打开它所属的记录，或将该记录导出为 CSV 或 EDF。</translation>
    </message>
    <message>
        <source>The first %1 rows arrived at once, so their times were not used.</source>
        <translation>前 %1 行同时到达，因此未使用它们的时间。</translation>
    </message>
    <message>
        <source>Samples of &quot;%1&quot; that were lost on the way, and count as missing: %2.</source>
        <translation>“%1”在传输中丢失、按缺失处理的采样数：%2。</translation>
    </message>
    <message>
        <source>Damaged records that were left out: %1.</source>
        <translation>已略去的损坏数据记录：%1。</translation>
    </message>
    <message>
        <source>The track &quot;%1&quot; is dated long before the others, which are not timed from it.</source>
        <translation>轨道“%1”的日期远早于其他轨道，其他轨道不以它为时间起点。</translation>
    </message>
    <message>
        <source>Segments that cannot be read, and became gaps: %1. %2</source>
        <translation>无法读取、已作为空缺的分段：%1。%2</translation>
    </message>
    <message>
        <source>%1 was cut short: it holds %2 of the %3 frames that its header states, so %4 s are missing.</source>
        <translation>%1 被截断：文件头声明 %3 帧，实际只有 %2 帧，缺失 %4 秒。</translation>
    </message>
    <message>
        <source>%1: the channel &quot;%2&quot; has %3 samples a second, and a waveform needs %4 to %5. Choose another channel, or correct the rate with --rate. Readings such as a heart rate cannot be used.</source>
        <translation>%1：通道“%2”每秒有 %3 个采样，而波形需要 %4 到 %5 个。请选择其他通道，或用 --rate 更正采样率。心率之类的读数无法使用。</translation>
    </message>
    <message>
        <source>750 intensive-care recordings from the minutes before an arrhythmia alarm, 617 of them with PPG and lead II (Clifford et al. 2015, PhysioNet). They are checked against the checksums published with them.</source>
        <translation>750 份心律失常报警前数分钟的重症监护记录，其中 617 份含 PPG 和 II 导联（Clifford et al. 2015，PhysioNet）。将按随附发布的校验和进行核对。</translation>
    </message>
    <message>
        <source>%1 is not a list of records. Try again later.</source>
        <translation>%1 不是记录列表。请稍后重试。</translation>
    </message>
    <message>
        <source>%1 has no checksum for %2, so the files cannot be checked. Try again later.</source>
        <translation>%1 中没有 %2 的校验和，因此无法核对文件。请稍后重试。</translation>
    </message>
    <message>
        <source>The proxy wants a user name and a password. Give them in its address, as in http://user:password@host:8080, or the password in P2EVQ_PROXY_PASSWORD. A password is never saved.</source>
        <translation>代理需要用户名和密码。请在其地址中给出，如 http://user:password@host:8080，或在 P2EVQ_PROXY_PASSWORD 中给出密码。密码从不保存。</translation>
    </message>
    <message>
        <source>%1 came encoded as %2, although the plain file was asked for. Use another mirror or proxy, or fetch the file in a browser and use that copy.</source>
        <translation>请求的是原始文件，但 %1 以 %2 编码送达。请改用其他镜像或代理，或在浏览器中下载该文件并使用该副本。</translation>
    </message>
    <message>
        <source>%1 The server asks to wait %2 s.</source>
        <translation>%1 服务器要求等待 %2 秒。</translation>
    </message>
    <message>
        <source>The server is busy. Trying again in %1 s.</source>
        <translation>服务器繁忙。%1 秒后重试。</translation>
    </message>
    <message>
        <source>A model exported for sharing cannot recognise its subjects, so it cannot leave them out. Results on people who are in its memory are too good.</source>
        <translation>为共享而导出的模型无法识别其受试者，因此无法将他们排除。对其记忆库中的人，结果会过于乐观。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>%1 is a damaged AcqKnowledge file, or of a layout that is not known here. Save it as text in AcqKnowledge.</source>
        <translation>%1 是已损坏的 AcqKnowledge 文件，或其结构无法识别。请在 AcqKnowledge 中另存为文本。</translation>
    </message>
    <message>
        <source>%1 has %2=%3, which cannot be read. Export it as binary samples over time.</source>
        <translation>%1 含有无法读取的 %2=%3。请导出为时域的二进制采样。</translation>
    </message>
    <message>
        <source>%1 is an Avro file that is damaged or cut short. Download it again.</source>
        <translation>%1 是已损坏或被截断的 Avro 文件。请重新下载。</translation>
    </message>
    <message>
        <source>%1 is an Avro file with no samples in rawData.bvp, where EmbracePlus keeps its PPG.</source>
        <translation>%1 是 Avro 文件，但在 EmbracePlus 存放 PPG 的 rawData.bvp 中没有采样点。</translation>
    </message>
    <message>
        <source>%1 is packed with %2, and only deflate is read. Use the file as Empatica delivers it.</source>
        <translation>%1 以 %2 压缩，而这里只能读取 deflate。请使用 Empatica 提供的原始文件。</translation>
    </message>
    <message>
        <source>%1: %2 is not as an Empatica E4 writes it. Unpack the archive and open that file.</source>
        <translation>%1：%2 不是 Empatica E4 写出的格式。请解压后打开该文件。</translation>
    </message>
    <message>
        <source>The file ends early: it holds %1 of this channel&apos;s %2 samples.</source>
        <translation>文件提前结束：此通道的 %2 个采样点中只有 %1 个。</translation>
    </message>
    <message>
        <source>The rate, %1 Hz, comes from the times at which the log starts and stops.</source>
        <translation>采样率 %1 Hz 来自日志的起止时间。</translation>
    </message>
    <message>
        <source>The file is cut short or damaged, in %1 of its bytes. The rest was read.</source>
        <translation>文件有 %1 个字节被截断或损坏。其余部分已读取。</translation>
    </message>
    <message>
        <source>A stream was left out, because its header cannot be used.</source>
        <translation>有一个数据流因其头部无法使用而被略去。</translation>
    </message>
    <message>
        <source>The rate, %1 Hz, comes from the stream&apos;s time stamps.</source>
        <translation>采样率 %1 Hz 来自数据流的时间戳。</translation>
    </message>
    <message>
        <source>The subjects &quot;%1&quot; and &quot;%2&quot; are taken for one person. If they are two, give them ids that differ more.</source>
        <translation>受试者“%1”和“%2”被视为同一人。如果是两个人，请给他们差别更大的 ID。</translation>
    </message>
    <message>
        <source>Rows of the subject table that match no file: %1 (%2).</source>
        <translation>受试者表中与任何文件都不匹配的行：%1（%2）。</translation>
    </message>
    <message>
        <source>The header gives no rate for signal %1, so that was worked out from the file&apos;s size.</source>
        <translation>文件头未给出信号 %1 的采样率，因此根据文件大小推算。</translation>
    </message>
    <message>
        <source>upright</source>
        <translation>向上</translation>
    </message>
    <message>
        <source>downward</source>
        <translation>向下</translation>
    </message>
    <message>
        <source>wide, up</source>
        <translation>宽，向上</translation>
    </message>
    <message>
        <source>wide, down</source>
        <translation>宽，向下</translation>
    </message>
    <message>
        <source>%1 has no ECG to enrol. Choose a recording that has one.</source>
        <translation>%1 没有可登记的 ECG。请选择含 ECG 的记录。</translation>
    </message>
    <message>
        <source>The ECG of %1 lasts %2 s, so it has nothing in the span to enrol. Choose an earlier one.</source>
        <translation>%1 的 ECG 时长为 %2 秒，要登记的区间内没有数据。请选择更早的区间。</translation>
    </message>
    <message>
        <source>Keeping %1 single minutes from all over %2.</source>
        <translation>从 %2 的全程中保留 %1 个单独的一分钟片段。</translation>
    </message>
    <message>
        <source>The ECG (%1) of %2 is flat or missing in the span to enrol. Choose another span or lead.</source>
        <translation>%2 的 ECG（%1）在要登记的区间内平直或缺失。请选择其他区间或导联。</translation>
    </message>
    <message>
        <source>Too few clean heartbeats to enrol in the ECG (%1) of %2: %3, where %4 are needed. Choose a longer or cleaner span.</source>
        <translation>%2 的 ECG（%1）中可登记的干净心搏太少：只有 %3 个，需要 %4 个。请选择更长或更干净的区间。</translation>
    </message>
    <message>
        <source>%1 has another subject id than the recordings before it. Check that they are of one person.</source>
        <translation>%1 的受试者编号与之前的记录不同。请确认它们属于同一个人。</translation>
    </message>
    <message>
        <source>Finding clean heartbeats</source>
        <translation>正在查找干净的心搏</translation>
    </message>
    <message>
        <source>%1 is left out: its lead is %2, and must not be mixed with %3. Enrol it on its own.</source>
        <translation>已略过 %1：其导联为 %2，不能与 %3 混合。请单独登记。</translation>
    </message>
    <message>
        <source>%1 is left out: it has no clean heartbeat like those of the other recordings.</source>
        <translation>已略过 %1：其中没有与其他记录相似的干净心搏。</translation>
    </message>
    <message>
        <source>%1 has another subject id than the enrolled %2. Check that they are of one person.</source>
        <translation>%1 的受试者编号与已登记的 %2 不同。请确认它们属于同一个人。</translation>
    </message>
    <message>
        <source>%1 is damaged or holds no person. Enrol the ECG again.</source>
        <translation>%1 已损坏或不含个人数据。请重新登记 ECG。</translation>
    </message>
    <message>
        <source>The name %1 is not that of a person file. End it in %2.</source>
        <translation>%1 不是个人文件的名称。请以 %2 结尾。</translation>
    </message>
    <message>
        <source>%1 would be too large to open again. Enrol fewer or shorter recordings.</source>
        <translation>%1 将因过大而无法再次打开。请登记更少或更短的记录。</translation>
    </message>
    <message>
        <source>Personal: this beat is the mean of this person&apos;s enrolled heartbeats.</source>
        <translation>个人：此心搏是此人已登记心搏的平均。</translation>
    </message>
    <message>
        <source>Population: the rhythm here is more irregular than in this person&apos;s enrolled ECG.</source>
        <translation>人群：此处的节律比此人已登记的 ECG 更不规则。</translation>
    </message>
    <message>
        <source>Population: the rhythm here is more regular than in this person&apos;s enrolled ECG.</source>
        <translation>人群：此处的节律比此人已登记的 ECG 更规则。</translation>
    </message>
    <message>
        <source>Population: this may be an ectopic beat, and this person&apos;s enrolled ECG has too few of those.</source>
        <translation>人群：这可能是异位心搏，而此人已登记的 ECG 中这类心搏太少。</translation>
    </message>
    <message>
        <source>Population: the rate here is far from that of this person&apos;s enrolled ECG.</source>
        <translation>人群：此处的心率与此人已登记 ECG 的心率相差很大。</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 年</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 s to %2 s of this recording, %3</source>
        <translation>本记录 %3 的 %1 秒至 %2 秒</translation>
    </message>
    <message>
        <source>%1, taken %2 before this recording</source>
        <translation>%1，采集于本记录之前 %2</translation>
    </message>
    <message>
        <source>%1, taken %2 after this recording began</source>
        <translation>%1，采集于本记录开始之后 %2</translation>
    </message>
    <message>
        <source>%1, taken an unknown time before this recording</source>
        <translation>%1，采集时间距本记录多久未知</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>%1; and %2 more</source>
        <translation>%1；另有 %2 个</translation>
    </message>
    <message>
        <source>This personal pseudo-ECG was built from this person&apos;s ECG (%1): %2. It cannot show what has changed since, such as the ST segment or a new block. Beats unlike any enrolled come from other people. It is not for diagnosis.</source>
        <translation>此个人伪 ECG 由此人的 ECG（%1）构建：%2。它无法显示此后发生的变化，例如 ST 段改变或新出现的传导阻滞。与已登记心搏都不相似的心搏来自其他人。不得用于诊断。</translation>
    </message>
    <message>
        <source>%1 is a file. Name a folder for the results.</source>
        <translation>%1 是文件。请为结果指定一个文件夹。</translation>
    </message>
    <message>
        <source>%1, segment %2: %3</source>
        <translation>%1，分段 %2：%3</translation>
    </message>
    <message>
        <source>No recordings were found. Folders are searched for these files: %1</source>
        <translation>未找到记录。在文件夹中查找的是这些文件：%1</translation>
    </message>
    <message>
        <source>The review file %1 is damaged: %2. Repair it in a text editor, or set it aside.</source>
        <translation>审阅文件 %1 已损坏：%2。请用文本编辑器修复，或将其搁置。</translation>
    </message>
    <message>
        <source>the status &quot;%1&quot; is not seen or flagged</source>
        <translation>状态“%1”不是 seen 或 flagged</translation>
    </message>
    <message>
        <source>The review file %1 was written by a newer version of this program. Update the program.</source>
        <translation>审阅文件 %1 由本程序的较新版本写入。请更新程序。</translation>
    </message>
    <message>
        <source>a segment is not a whole number</source>
        <translation>某个分段编号不是整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is listed twice</source>
        <translation>“%1”出现了两次</translation>
    </message>
    <message>
        <source>Analysing recordings</source>
        <translation>正在分析记录</translation>
    </message>
    <message>
        <source>Analysing further segments</source>
        <translation>正在分析其余分段</translation>
    </message>
    <message>
        <source>The channel %1 does not look like an ECG. Check it, or name another.</source>
        <translation>通道 %1 看起来不像 ECG。请检查，或指定其他通道。</translation>
    </message>
    <message>
        <source>Enrolled beats must not be scored. Score from %1 s or later.</source>
        <translation>已登记的心搏不得参与评分。请从 %1 秒或更晚开始评分。</translation>
    </message>
    <message>
        <source>No recording lasts the %1 s that enrolling and scoring need. Enrol less, or score earlier.</source>
        <translation>没有记录达到登记和评分所需的 %1 秒。请缩短登记时长或提早评分。</translation>
    </message>
    <message>
        <source>Mean beat by rate</source>
        <translation>按心率的平均心搏</translation>
    </message>
    <message>
        <source>Evidence against the true ECG</source>
        <translation>证据与真实 ECG 的对照</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>With it</source>
        <translation>有此发现</translation>
    </message>
    <message>
        <source>Calibration error</source>
        <translation>校准误差</translation>
    </message>
    <message>
        <source>AUROC of intervals alone</source>
        <translation>仅凭间期的 AUROC</translation>
    </message>
    <message>
        <source>The truth is what this program&apos;s own rules find on the true ECG, where that is clean.</source>
        <translation>真值是本程序自己的规则在真实 ECG 的干净部分得出的结果。</translation>
    </message>
    <message>
        <source>Waveform r</source>
        <translation>波形 r</translation>
    </message>
    <message>
        <source>P height, irregular with no P</source>
        <translation>P 波高度（不规则且无 P 波）</translation>
    </message>
    <message>
        <source>P height otherwise</source>
        <translation>P 波高度（其他）</translation>
    </message>
    <message>
        <source>Ratio of the P heights</source>
        <translation>P 波高度之比</translation>
    </message>
    <message>
        <source>Share of beats found</source>
        <translation>检出心搏的比例</translation>
    </message>
    <message>
        <source>Share of beats hidden</source>
        <translation>被掩盖心搏的比例</translation>
    </message>
    <message>
        <source>Share of false beats</source>
        <translation>虚假心搏的比例</translation>
    </message>
    <message>
        <source>Whole traces: %1</source>
        <translation>完整波形：%1</translation>
    </message>
    <message>
        <source>Waveform r includes timing, and a blank window scores 0. A hidden beat lies under a trace that shows none.</source>
        <translation>波形 r 包含时间误差，空白窗口计 0。被掩盖的心搏是指所绘波形在该处未显示的心搏。</translation>
    </message>
    <message>
        <source>With the first %1 s of the ECG alone enrolled</source>
        <translation>仅登记前 %1 秒的 ECG</translation>
    </message>
    <message>
        <source>With the first %1 s enrolled</source>
        <translation>登记前 %1 秒</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>人群</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>个人</translation>
    </message>
    <message>
        <source>The person&apos;s median beat</source>
        <translation>此人的中位心搏</translation>
    </message>
    <message>
        <source>Scored from %1 s on. Recordings enrolled: %2 of %3; the others keep the population&apos;s trace. Personal beats: %4%.</source>
        <translation>从 %1 秒起评分。已登记的记录：%2 / %3；其余保留人群波形。个人心搏：%4%。</translation>
    </message>
    <message>
        <source>%1 holds no recordings. It was searched for these files: %2</source>
        <translation>%1 中没有记录。已查找这些文件：%2</translation>
    </message>
    <message>
        <source>TorchScript file</source>
        <translation>TorchScript 文件</translation>
    </message>
    <message>
        <source>%1: its p2evq.json names the unknown preprocessing %2. Choose one of: %3.</source>
        <translation>%1：其 p2evq.json 指定了未知的预处理 %2。可选：%3。</translation>
    </message>
    <message>
        <source>Export it with PyTorch %1, or use a build of this program with a newer LibTorch.</source>
        <translation>请用 PyTorch %1 导出，或使用带有更新 LibTorch 的本程序版本。</translation>
    </message>
    <message>
        <source>It comes from PyTorch %2. Export it with PyTorch %1, or use a build of this program with a newer LibTorch.</source>
        <translation>它来自 PyTorch %2。请用 PyTorch %1 导出，或使用带有更新 LibTorch 的本程序版本。</translation>
    </message>
    <message>
        <source>%1 is from too new a PyTorch: LibTorch %2 does not know its file format&apos;s version. %3</source>
        <translation>%1 来自过新的 PyTorch：LibTorch %2 不识别其文件格式版本。%3</translation>
    </message>
    <message>
        <source>%1 uses the operator %2, which is unknown to LibTorch %3. %4</source>
        <translation>%1 使用了 LibTorch %3 不识别的算子 %2。%4</translation>
    </message>
    <message>
        <source>%1 uses the unknown operator %2, which comes from an extension of PyTorch. Export it with PyTorch&apos;s own operators alone.</source>
        <translation>%1 使用了未知算子 %2，它来自 PyTorch 的扩展。请仅用 PyTorch 自带的算子导出。</translation>
    </message>
    <message>
        <source>%1 seems to be from too new a PyTorch: it calls the operator %2 in a way that is unknown to LibTorch %3. %4</source>
        <translation>%1 似乎来自过新的 PyTorch：它调用算子 %2 的方式不被 LibTorch %3 识别。%4</translation>
    </message>
    <message>
        <source>%1 cannot be loaded by LibTorch %2: %3. It may be damaged, or from too new a PyTorch.</source>
        <translation>LibTorch %2 无法加载 %1：%3。它可能已损坏，或来自过新的 PyTorch。</translation>
    </message>
    <message>
        <source>%1 failed on an input of the shape %2: %3. It must take [n, 1, samples] for any n, with the samples that its p2evq.json gives.</source>
        <translation>%1 处理形状为 %2 的输入时失败：%3。它必须对任意 n 接受 [n, 1, samples]，其中 samples 由其 p2evq.json 给出。</translation>
    </message>
    <message>
        <source>%1 returns %2. It must return one floating-point tensor of the shape [n, width].</source>
        <translation>%1 返回 %2。它必须返回一个形状为 [n, 宽度] 的浮点张量。</translation>
    </message>
    <message>
        <source>%1 returns the shape %2 for %3. It must return [n, width], with one width from 1 to %4 for all inputs.</source>
        <translation>%1 对 %3 返回形状 %2。它必须返回 [n, 宽度]，且所有输入的宽度相同，介于 1 和 %4 之间。</translation>
    </message>
    <message>
        <source>%1 returns values that are not finite (NaN or infinity). Check its weights, and that it copes with a flat signal.</source>
        <translation>%1 返回了非有限值（NaN 或无穷大）。请检查其权重，以及它能否处理平直的信号。</translation>
    </message>
    <message>
        <source>%1 takes the shape [n, 1, %2], but these inputs have %3 samples.</source>
        <translation>%1 接受的形状为 [n, 1, %2]，但这些输入有 %3 个采样点。</translation>
    </message>
    <message>
        <source>A TorchScript encoder needs its file.</source>
        <translation>TorchScript 编码器需要指定文件。</translation>
    </message>
    <message>
        <source>The TorchScript encoder %1 has no checksum on record, so it was not run.</source>
        <translation>TorchScript 编码器 %1 没有记录校验和，因此未被运行。</translation>
    </message>
    <message>
        <source>%1 is for the signal %2, as its p2evq.json says, and cannot serve as an encoder of %3.</source>
        <translation>根据其 p2evq.json，%1 用于 %2 信号，不能用作 %3 编码器。</translation>
    </message>
    <message>
        <source>CUDA is not available: this program was built without it. Use --device cpu.</source>
        <translation>CUDA 不可用：本程序构建时未包含它。请使用 --device cpu。</translation>
    </message>
    <message>
        <source>This needs LibTorch, which could not be loaded (%1). Install the package that p2evq recommends, libtorch. The built-in and published encoders and training run without it on the device cpu.</source>
        <translation>此操作需要 LibTorch，但无法加载（%1）。请安装 p2evq 推荐的软件包 libtorch。内置编码器、已发布的编码器和训练在设备 cpu 上无需它即可运行。</translation>
    </message>
    <message>
        <source>This needs LibTorch, and this program was built without it. The built-in and published encoders and training run without it on the device cpu.</source>
        <translation>此操作需要 LibTorch，但本程序构建时未包含它。内置编码器、已发布的编码器和训练在设备 cpu 上无需它即可运行。</translation>
    </message>
    <message>
        <source>This needs LibTorch, and its module %1 is missing. Install P2E-VQ Explorer again.</source>
        <translation>此操作需要 LibTorch，但缺少其模块 %1。请重新安装 P2E-VQ Explorer。</translation>
    </message>
    <message>
        <source>%1 belongs to another build of this program. Install P2E-VQ Explorer again.</source>
        <translation>%1 属于本程序的另一个构建版本。请重新安装 P2E-VQ Explorer。</translation>
    </message>
    <message>
        <source>Training runs on LibTorch %1.</source>
        <translation>训练在 LibTorch %1 上运行。</translation>
    </message>
    <message>
        <source>%1 is not a TorchScript file, or it is truncated. Export it again.</source>
        <translation>%1 不是 TorchScript 文件，或已被截断。请重新导出。</translation>
    </message>
    <message>
        <source>%1 is not TorchScript. Files from torch.save and torch.export will not do: export the network with export_encoder.py.</source>
        <translation>%1 不是 TorchScript。torch.save 和 torch.export 生成的文件不可用：请用 export_encoder.py 导出网络。</translation>
    </message>
    <message>
        <source>%1 lacks the extra file p2evq.json, which gives its signal, rate_hz and samples. Export it with export_encoder.py.</source>
        <translation>%1 缺少附加文件 p2evq.json，该文件给出 signal、rate_hz 和 samples。请用 export_encoder.py 导出。</translation>
    </message>
    <message>
        <source>%1: its p2evq.json is not a JSON object of at most 64 KB.</source>
        <translation>%1：其 p2evq.json 不是不超过 64 KB 的 JSON 对象。</translation>
    </message>
    <message>
        <source>%1: in its p2evq.json, %2 must be %3.</source>
        <translation>%1：其 p2evq.json 中的 %2 必须是%3。</translation>
    </message>
    <message>
        <source>%1: its p2evq.json is for a newer release. Update P2E-VQ Explorer.</source>
        <translation>%1：其 p2evq.json 适用于更新的版本。请更新 P2E-VQ Explorer。</translation>
    </message>
    <message>
        <source>ppg or ecg</source>
        <translation> ppg 或 ecg</translation>
    </message>
    <message>
        <source>a number from 1 to 10000</source>
        <translation>介于 1 和 10000 之间的数</translation>
    </message>
    <message>
        <source>a whole number from 2 to 1000000</source>
        <translation>介于 2 和 1000000 之间的整数</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>一个名称</translation>
    </message>
    <message>
        <source>%1 is a TorchScript encoder: a program, which can do all that you can do on this computer. It was not run. If you trust its source, confirm its checksum with --trust %2</source>
        <translation>%1 是 TorchScript 编码器：它是一个程序，能在这台计算机上做您能做的一切。它未被运行。如果您信任其来源，请确认其校验和：--trust %2</translation>
    </message>
    <message>
        <source>%1 changed after its checksum was taken, so it was not run.</source>
        <translation>%1 在计算校验和之后发生了变化，因此未被运行。</translation>
    </message>
    <message>
        <source>The TorchScript encoder with the SHA-256 %1 was not found. Give its location with --find-weights.</source>
        <translation>未找到 SHA-256 为 %1 的 TorchScript 编码器。请用 --find-weights 指定其位置。</translation>
    </message>
    <message>
        <source>%1 is a MAT file older than v7.3, which this build cannot read. Save it with -v7.3, or as CSV.</source>
        <translation>%1 是早于 v7.3 的 MAT 文件，此版本的程序无法读取。请用 -v7.3 保存，或另存为 CSV。</translation>
    </message>
    <message>
        <source>Fused with the true ECG</source>
        <translation>与实测心电图融合</translation>
    </message>
    <message>
        <source>The alarm&apos;s type alone</source>
        <translation>仅报警类型</translation>
    </message>
    <message>
        <source>An ECG could not be used: %1</source>
        <translation>有一份心电图无法使用：%1</translation>
    </message>
    <message>
        <source>Spans left out because they have no window with enough PPG signal: %1.</source>
        <translation>因没有 PPG 信号充足的窗口而排除的时段：%1。</translation>
    </message>
    <message>
        <source>Recordings without an ECG, whose true-ECG features are zeros: %1 of %2.</source>
        <translation>没有心电图、其实测心电图特征为零的记录：%1 条，共 %2 条。</translation>
    </message>
    <message>
        <source>The recordings hold no ECG, so the control with the true ECG is left out.</source>
        <translation>记录中没有心电图，因此省略使用实测心电图的对照。</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Shuffled between rows</source>
        <translation>在行之间打乱</translation>
    </message>
    <message>
        <source>Shuffled between subjects</source>
        <translation>在受试者之间打乱</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>at most %1 of each span or file</source>
        <translation>每个时段或文件最多 %1 个</translation>
    </message>
    <message>
        <source>%1 and %2 are the same record. Choose a folder that holds each once.</source>
        <translation>%1 和 %2 是同一条记录。请选择每条记录只出现一次的文件夹。</translation>
    </message>
    <message>
        <source>%1 has no Challenge 2015 records, such as a103l.hea.</source>
        <translation>%1 中没有 Challenge 2015 的记录（如 a103l.hea）。</translation>
    </message>
    <message>
        <source>a true alarm</source>
        <translation>真报警</translation>
    </message>
    <message>
        <source>Records left out because they have no PPG: %1.</source>
        <translation>因没有 PPG 而排除的记录：%1。</translation>
    </message>
    <message>
        <source>Each record counts as one subject, although a patient may have given several. A subject table (--subject-table) keeps them on one side of the split.</source>
        <translation>每条记录都算作一名受试者，但一名患者可能有多条记录。受试者表（--subject-table）可使它们留在划分的同一侧。</translation>
    </message>
    <message>
        <source>%1 has the time &quot;%2&quot; for %3. Give seconds from the start of the file, such as 12.5.</source>
        <translation>%1 中 %3 的时间为“%2”。请给出从文件开头算起的秒数，如 12.5。</translation>
    </message>
    <message>
        <source>%1 has a span of %2 from %3 s to %4 s. A span must hold a window, which is 10 s.</source>
        <translation>%1 中 %2 的一个时段为 %3 秒至 %4 秒。时段必须能容纳一个 10 秒的窗口。</translation>
    </message>
    <message>
        <source>True alarm (Challenge 2015)</source>
        <translation>真报警（Challenge 2015）</translation>
    </message>
    <message>
        <source>The records, such as a103l.hea with a103l.mat, here or in folders below.</source>
        <translation>各条记录（如 a103l.hea 和 a103l.mat），位于此文件夹或其子文件夹中。</translation>
    </message>
    <message>
        <source>Spans left out because they have no label: %1.</source>
        <translation>因没有标签而排除的时段：%1。</translation>
    </message>
    <message>
        <source>Columns: file, subject, label, and for spans start_s and end_s.</source>
        <translation>列：file、subject、label；时段另加 start_s 和 end_s。</translation>
    </message>
</context>
<context>
    <name>p2evq::AboutDialog</name>
    <message>
        <source>About P2E-VQ Explorer</source>
        <translation>关于 P2E-VQ Explorer</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>关于(&amp;A)</translation>
    </message>
    <message>
        <source>For research. It is not a medical device, and its authors are not those of the P2E-VQ paper.</source>
        <translation>本软件仅供研究，不是医疗器械，其作者也并非 P2E-VQ 论文的作者。</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>本软件是自由软件，依据 GNU 通用公共许可证第 3 版或更高版本发布，不提供任何担保。</translation>
    </message>
    <message>
        <source>For bug reports there is a log, which holds no patient data: %1</source>
        <translation>报告问题时可附上日志，其中不含患者数据：%1</translation>
    </message>
    <message>
        <source>C&amp;itations</source>
        <translation>引用文献(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Licences</source>
        <translation>许可证(&amp;L)</translation>
    </message>
    <message>
        <source>The program uses these libraries:</source>
        <translation>本程序使用了以下库：</translation>
    </message>
    <message>
        <source>Weights and recordings have their own licences, shown under Tools &gt; Downloads.</source>
        <translation>权重和记录各有其许可证，见“工具 &gt; 下载”。</translation>
    </message>
    <message>
        <source>The method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>The quantiser</source>
        <translation>量化器</translation>
    </message>
    <message>
        <source>The built-in encoder</source>
        <translation>内置编码器</translation>
    </message>
    <message>
        <source>&amp;About P2E-VQ Explorer</source>
        <translation>关于 P2E-VQ Explorer(&amp;A)</translation>
    </message>
</context>
<context>
    <name>p2evq::ActivityIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
</context>
<context>
    <name>p2evq::AuditSession</name>
    <message>
        <source>note on a candidate</source>
        <translation>对候选的备注</translation>
    </message>
    <message>
        <source>verdict on a candidate</source>
        <translation>对候选的判定</translation>
    </message>
    <message>
        <source>note on token %1</source>
        <translation>对词元 %1 的备注</translation>
    </message>
    <message>
        <source>verdict on token %1</source>
        <translation>对词元 %1 的判定</translation>
    </message>
    <message>
        <source>Nothing was changed. Repair the audit file or set it aside first.</source>
        <translation>未作任何更改。请先修复或搁置审核文件。</translation>
    </message>
    <message>
        <source>Nothing was changed, because the audit could not be saved beside the model. %1</source>
        <translation>未作任何更改，因为无法在模型所在的文件夹中保存审核文件。%1</translation>
    </message>
</context>
<context>
    <name>p2evq::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>p2evq::BeatInspector</name>
    <message>
        <source>Pulse and code</source>
        <translation>脉搏与码字</translation>
    </message>
    <message>
        <source>One second of PPG around this beat, and the pulse shape that its token stands for. The less alike they are, the less the candidates mean.</source>
        <translation>此心搏前后共一秒的 PPG，以及其词元所代表的脉搏波形。二者越不相似，候选的参考意义越小。</translation>
    </message>
    <message>
        <source>C = </source>
        <translation>C = </translation>
    </message>
    <message>
        <source>Number of candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>How many ECG beats are averaged for each pulse. Fewer keep more of single people&apos;s shapes; more give a smoother trace.</source>
        <translation>每个脉搏取多少个 ECG 心搏求平均。数量越少，保留的个体形态越多；数量越多，波形越平滑。</translation>
    </message>
    <message>
        <source>No beat selected</source>
        <translation>未选择心搏</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>模拟数据</translation>
    </message>
    <message>
        <source>Click a beat, or press the left or right arrow key, to see what was retrieved for it.</source>
        <translation>单击某个心搏或按左、右方向键，即可查看其检索结果。</translation>
    </message>
    <message>
        <source>Whose candidates</source>
        <translation>候选来源</translation>
    </message>
    <message>
        <source>This person&apos;s enrolled heartbeats</source>
        <translation>此人已登记的心搏</translation>
    </message>
    <message>
        <source>Other people&apos;s heartbeats. The evidence is always theirs.</source>
        <translation>其他人的心搏。证据始终来自他们。</translation>
    </message>
    <message>
        <source>Personal: averaged</source>
        <translation>个人：已取平均</translation>
    </message>
    <message>
        <source>Personal: none</source>
        <translation>个人：无</translation>
    </message>
    <message>
        <source>Population: evidence only</source>
        <translation>人群：仅作证据</translation>
    </message>
    <message>
        <source>Population: averaged</source>
        <translation>人群：已取平均</translation>
    </message>
</context>
<context>
    <name>p2evq::BeatModel</name>
    <message>
        <source>Beat</source>
        <translation>心搏</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Of the pulse&apos;s peak</source>
        <translation>脉搏波峰所在的时间</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>间期</translation>
    </message>
    <message>
        <source>Milliseconds since the previous pulse</source>
        <translation>距上一个脉搏的毫秒数</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>脉率</translation>
    </message>
    <message>
        <source>Pulses per minute, from this one interval</source>
        <translation>由这一个间期算出的每分钟脉搏次数</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>From 0 (noise) to 1 (clean). A beat below 0.5 gets no pseudo-ECG.</source>
        <translation>从 0（噪声）到 1（清晰）。低于 0.5 的心搏不生成伪心电图。</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>词元</translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised</source>
        <translation>模型识别出的脉搏波形</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>How unlike its token&apos;s code the pulse is</source>
        <translation>此脉搏与其词元对应码字的差异程度</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>Correlation of this pseudo-ECG beat with the true ECG, at the chosen lag</source>
        <translation>在所选时滞下，此伪心电图心搏与实测心电图的相关系数</translation>
    </message>
    <message>
        <source>r, mean beat</source>
        <translation>r（平均心搏）</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Poor signal, a token that is rare in this recording, far from its code, or edited by you</source>
        <translation>信号差、词元在本记录中少见、偏离其码字，或经您编辑</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>质量差</translation>
    </message>
    <message>
        <source>rare</source>
        <translation>少见</translation>
    </message>
    <message>
        <source>far</source>
        <translation>偏离</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>已编辑</translation>
    </message>
    <message>
        <source>The same for the model&apos;s one mean beat, which needs no retrieval, at its own best lag</source>
        <translation>模型唯一的平均心搏（无需检索）在其最佳时滞下的同一指标</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The share of the beat&apos;s candidates with this finding; in brackets, that of the whole memory.</source>
        <translation>该心搏的候选中具有此所见的比例；括号内为整个记忆库的比例。</translation>
    </message>
    <message>
        <source>enrolled</source>
        <translation>已登记</translation>
    </message>
    <message>
        <source>personal</source>
        <translation>个人</translation>
    </message>
    <message>
        <source>population</source>
        <translation>人群</translation>
    </message>
    <message>
        <source>Whether the beat is drawn from this person&apos;s enrolled ECG or from other people&apos;s</source>
        <translation>该心搏是根据此人已登记的心电图还是其他人的心电图绘制</translation>
    </message>
    <message>
        <source>Drawn from</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>The same for this person&apos;s one median beat, at its own best lag</source>
        <translation>此人唯一的中位心搏在其最佳时滞下的同一指标</translation>
    </message>
    <message>
        <source>r, median</source>
        <translation>r（中位心搏）</translation>
    </message>
</context>
<context>
    <name>p2evq::CandidateModel</name>
    <message>
        <source>token %1</source>
        <translation>词元 %1</translation>
    </message>
    <message>
        <source>Borrowed from the similar token %1</source>
        <translation>借自相似的词元 %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>受试者</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录名</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>From</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>When this heartbeat occurred in its own recording</source>
        <translation>此心搏在其原记录中出现的时间</translation>
    </message>
    <message>
        <source>How like the mean this candidate is: 1 is the same shape</source>
        <translation>此候选与均值的相似程度：1 表示形态相同</translation>
    </message>
    <message>
        <source>The token&apos;s own, or borrowed from a similar token to get enough different people</source>
        <translation>该词元自有，或为涵盖足够多的不同个体而借自相似词元</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>this token</source>
        <translation>本词元</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>所见</translation>
    </message>
    <message>
        <source>What training measured on this heartbeat&apos;s true ECG</source>
        <translation>训练时在该心搏的实测心电图上测得的所见</translation>
    </message>
    <message>
        <source>this person</source>
        <translation>此人</translation>
    </message>
    <message>
        <source>enrolled</source>
        <translation>已登记</translation>
    </message>
</context>
<context>
    <name>p2evq::CandidatesView</name>
    <message>
        <source>Candidates</source>
        <translation>候选</translation>
    </message>
    <message>
        <source>Candidate list</source>
        <translation>候选列表</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Draw all candidates over each other, under their mean</source>
        <translation>将所有候选叠加绘制，均值绘于最上层</translation>
    </message>
    <message>
        <source>Draw each candidate in a cell of its own</source>
        <translation>每个候选单独绘制在一格中</translation>
    </message>
    <message>
        <source>Candidates: %1 · people: %2</source>
        <translation>候选：%1 · 人数：%2</translation>
    </message>
    <message>
        <source>Real ECG beats, lined up at their R peaks: other people&apos;s from the model&apos;s memory, or this person&apos;s enrolled ones. Click one to pick it.</source>
        <translation>按 R 峰对齐的真实心搏：来自模型记忆库中的其他人，或此人已登记的心搏。单击可选中一个。</translation>
    </message>
    <message>
        <source>This person&apos;s beats: %1</source>
        <translation>此人的心搏：%1</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseKeeper</name>
    <message>
        <source>Open c&amp;ase…</source>
        <translation>打开病例(&amp;A)…</translation>
    </message>
    <message>
        <source>Open case</source>
        <translation>打开病例</translation>
    </message>
    <message>
        <source>Case (*.p2case)</source>
        <translation>病例 (*.p2case)</translation>
    </message>
    <message>
        <source>&amp;Save case</source>
        <translation>保存病例(&amp;S)</translation>
    </message>
    <message>
        <source>Sa&amp;ve case as…</source>
        <translation>病例另存为(&amp;V)…</translation>
    </message>
    <message>
        <source>This case was saved with the model %1, which is not open.</source>
        <translation>此病例保存时使用的是模型 %1，该模型当前未打开。</translation>
    </message>
    <message>
        <source>The recording of this case is no longer at %1.</source>
        <translation>此病例的记录已不在 %1。</translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation>查找…</translation>
    </message>
    <message>
        <source>Find %1</source>
        <translation>查找 %1</translation>
    </message>
    <message>
        <source>Save case</source>
        <translation>保存病例</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Unsaved case</source>
        <translation>病例未保存</translation>
    </message>
    <message>
        <source>Save your notes and beat edits on %1 as a case?</source>
        <translation>要将您对 %1 所作的备注和心搏编辑保存为病例吗？</translation>
    </message>
    <message>
        <source>Save this person&apos;s enrolled ECG, with your notes and beat edits on %1, as a case?</source>
        <translation>要将此人已登记的心电图以及您对 %1 的备注和心搏修改保存为病例吗？</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseSession</name>
    <message>
        <source>There is no more poor signal after this place.</source>
        <translation>此位置之后没有质量差的信号了。</translation>
    </message>
    <message>
        <source>There is no more poor signal before this place.</source>
        <translation>此位置之前没有质量差的信号了。</translation>
    </message>
    <message>
        <source>There is no signal there to put a beat on.</source>
        <translation>该处没有信号，无法放置心搏。</translation>
    </message>
    <message>
        <source>There is a beat there already.</source>
        <translation>该处已有心搏。</translation>
    </message>
    <message>
        <source>Add beat</source>
        <translation>添加心搏</translation>
    </message>
    <message>
        <source>Move beat</source>
        <translation>移动心搏</translation>
    </message>
    <message>
        <source>Delete beat</source>
        <translation>删除心搏</translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation>删除备注</translation>
    </message>
    <message>
        <source>Write note</source>
        <translation>填写备注</translation>
    </message>
    <message>
        <source>There is no such beat after this place.</source>
        <translation>此位置之后没有此类心搏了。</translation>
    </message>
    <message>
        <source>There is no such beat before this place.</source>
        <translation>此位置之前没有此类心搏了。</translation>
    </message>
    <message>
        <source>No such stretch starts after this place.</source>
        <translation>此处之后没有这类时段开始。</translation>
    </message>
    <message>
        <source>No such stretch starts before this place.</source>
        <translation>此处之前没有这类时段开始。</translation>
    </message>
    <message>
        <source>Use this person&apos;s ECG</source>
        <translation>使用此人的心电图</translation>
    </message>
    <message>
        <source>Use the population only</source>
        <translation>仅使用人群</translation>
    </message>
</context>
<context>
    <name>p2evq::CaseTables</name>
    <message>
        <source>Beats</source>
        <translation>心搏</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Enter edits a note and Delete removes it.</source>
        <translation>按 Enter 编辑备注，按 Delete 删除备注。</translation>
    </message>
    <message>
        <source>Edit note…</source>
        <translation>编辑备注…</translation>
    </message>
    <message>
        <source>Delete note</source>
        <translation>删除备注</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeDetail</name>
    <message>
        <source>Patches shown</source>
        <translation>显示的片段</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选</translation>
    </message>
    <message>
        <source>The ECG patches that retrieval averages for this code</source>
        <translation>检索时为此码字求平均所用的 ECG 片段</translation>
    </message>
    <message>
        <source>Whole entry (E)</source>
        <translation>整个条目 (E)</translation>
    </message>
    <message>
        <source>Every patch stored under this code, excluded ones too</source>
        <translation>存储在此码字下的所有片段，包括已排除的</translation>
    </message>
    <message>
        <source>Compare (C)</source>
        <translation>比较 (C)</translation>
    </message>
    <message>
        <source>This code beside a similar or pinned one</source>
        <translation>将此码字与相似或已固定的码字并排显示</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页码</translation>
    </message>
    <message>
        <source>The entry is shown %1 patches at a time</source>
        <translation>条目每页显示 %1 个片段</translation>
    </message>
    <message>
        <source>Whole entry or candidates</source>
        <translation>切换整个条目或候选</translation>
    </message>
    <message>
        <source>Next page of the entry</source>
        <translation>条目的下一页</translation>
    </message>
    <message>
        <source>Previous page of the entry</source>
        <translation>条目的上一页</translation>
    </message>
    <message>
        <source>Overlay or grid</source>
        <translation>切换叠加或网格</translation>
    </message>
    <message>
        <source>Compare two codes</source>
        <translation>比较两个码字</translation>
    </message>
    <message>
        <source>Compare with the next similar code</source>
        <translation>与下一个相似码字比较</translation>
    </message>
    <message>
        <source>Compare with the previous similar code</source>
        <translation>与上一个相似码字比较</translation>
    </message>
    <message>
        <source>Pin this code to compare others with it</source>
        <translation>固定此码字，以便与其他码字比较</translation>
    </message>
    <message>
        <source>Jump to the code&apos;s next beat in the recording</source>
        <translation>跳到记录中此码字的下一个心搏</translation>
    </message>
    <message>
        <source>Jump to the code&apos;s previous beat in the recording</source>
        <translation>跳到记录中此码字的上一个心搏</translation>
    </message>
    <message>
        <source>Open its recording at this beat</source>
        <translation>打开其记录并定位到此心搏</translation>
    </message>
    <message>
        <source>Simulated data.</source>
        <translation>模拟数据。</translation>
    </message>
    <message>
        <source>Token %1, pinned</source>
        <translation>词元 %1（已固定）</translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation>词元 %1</translation>
    </message>
    <message>
        <source>Select another code to see it beside this one. P unpins.</source>
        <translation>选择另一个码字，即可与此码字并排查看。按 P 取消固定。</translation>
    </message>
    <message>
        <source>Distance %1 · decoded pulses r = %2 · mean ECGs of the entries r = %3</source>
        <translation>距离 %1 · 解码脉搏 r = %2 · 条目平均 ECG r = %3</translation>
    </message>
    <message>
        <source>Select a code in the table or on the map.</source>
        <translation>请在表格或分布图中选择一个码字。</translation>
    </message>
    <message>
        <source>Candidate %1</source>
        <translation>候选 %1</translation>
    </message>
    <message>
        <source>Excluded, so all candidates are borrowed.</source>
        <translation>已排除，因此所有候选均为借用。</translation>
    </message>
    <message>
        <source>Mark the next kind or finding</source>
        <translation>标出下一个类别或所见</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeFilter</name>
    <message>
        <source>All codes</source>
        <translation>全部码字</translation>
    </message>
    <message>
        <source>In the recording</source>
        <translation>见于当前记录</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>有标志</translation>
    </message>
    <message>
        <source>Flag: %1</source>
        <translation>标志：%1</translation>
    </message>
    <message>
        <source>No verdict yet</source>
        <translation>尚未判定</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>有备注</translation>
    </message>
    <message>
        <source>With marked patches</source>
        <translation>含已标注的片段</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. Use one of: %2.</source>
        <translation>没有“%1”列。可用的列：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>Often: %1</source>
        <translation>常见：%1</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeMap</name>
    <message>
        <source>Map of the codes</source>
        <translation>码字分布图</translation>
    </message>
    <message>
        <source>Similar codes lie close together. Arrow keys move between codes, plus and minus zoom, and 0 shows all.</source>
        <translation>相似的码字彼此靠近。方向键切换码字，加号和减号键缩放，按 0 显示全部。</translation>
    </message>
    <message>
        <source>Token %1</source>
        <translation>词元 %1</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTable</name>
    <message>
        <source>Filter, such as: subjects &lt; 3 coherence &gt; 0.8</source>
        <translation>筛选，例如：subjects &lt; 3 coherence &gt; 0.8</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>The column that orders the codes. A click on its header does the same.</source>
        <translation>码字按此列排序。单击列标题效果相同。</translation>
    </message>
    <message>
        <source>Largest first</source>
        <translation>降序</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>反转顺序</translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation>排序依据(&amp;S)</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>码字</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>第一个码字</translation>
    </message>
    <message>
        <source>Last code</source>
        <translation>最后一个码字</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Type a token, a word of a flag, note or subject, or comparisons of token, patches, subjects, share, coherence, kept, rate, error, beats, irregular, ectopic, hidden and wide. A code must meet all of them.</source>
        <translation>输入词元，标志、备注或受试者中的词，或针对 token、patches、subjects、share、coherence、kept、rate、error、beats、irregular、ectopic、hidden 和 wide 的比较式。码字须满足全部条件。</translation>
    </message>
    <message>
        <source>Show only the codes with a flag, finding or verdict</source>
        <translation>只显示具有某种标志、所见或判定的码字</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeTableModel</name>
    <message>
        <source>Token</source>
        <translation>词元</translation>
    </message>
    <message>
        <source>The code&apos;s number. Similar codes have similar colours.</source>
        <translation>码字的编号。相似的码字颜色相近。</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>The pulse that the code decodes to. Sorting brings similar codes together.</source>
        <translation>此码字解码得到的脉搏。按此列排序可使相似的码字相邻。</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>The mean of all ECG patches in the code&apos;s entry</source>
        <translation>此码字条目中所有 ECG 片段的均值</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>片段数</translation>
    </message>
    <message>
        <source>How many heartbeats are stored under this code</source>
        <translation>此码字下存储的心搏数量</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>受试者数</translation>
    </message>
    <message>
        <source>How many different people those heartbeats come from</source>
        <translation>这些心搏来自多少个不同的人</translation>
    </message>
    <message>
        <source>Top share</source>
        <translation>最大占比</translation>
    </message>
    <message>
        <source>The share of the patches that the largest contributor gave: 1 is a single person</source>
        <translation>贡献最多的受试者所占的片段比例：1 表示全部来自一人</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>How alike the ECG patches are: the mean correlation over all pairs</source>
        <translation>各 ECG 片段的相似程度：两两相关系数的均值</translation>
    </message>
    <message>
        <source>R kept</source>
        <translation>R 波保留</translation>
    </message>
    <message>
        <source>How much of the QRS height is left after averaging: 1 is all of it</source>
        <translation>求平均后 QRS 振幅保留的比例：1 表示完全保留</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>脉率</translation>
    </message>
    <message>
        <source>The median pulse rate of the stored heartbeats, per minute</source>
        <translation>所存心搏的中位脉率（次/分）</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>The RMS difference between the member pulses and the decoded one: 0 is a perfect fit, and a flat line gets 1</source>
        <translation>成员脉搏与解码脉搏之间的均方根误差：0 表示完全吻合，平直线则为 1</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>心搏数</translation>
    </message>
    <message>
        <source>How many beats of the open recording have this code</source>
        <translation>当前记录中有多少个心搏属于此码字</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Automatic reasons to look at a code. They change nothing by themselves.</source>
        <translation>自动给出的提示，说明某个码字为何值得查看。标志本身不会改变任何内容。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Your verdict: G for good, D for doubtful, X to exclude, U to clear</source>
        <translation>您的判定：按 G 为良好，D 为存疑，X 为排除，U 为清除</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Your note: N edits it</source>
        <translation>您的备注：按 N 编辑</translation>
    </message>
    <message>
        <source>all: %1</source>
        <translation>全部：%1</translation>
    </message>
    <message>
        <source>The share of the entry&apos;s patches with this finding, under that of all patches.</source>
        <translation>条目中具有此所见的片段比例，表头为全部片段的比例。</translation>
    </message>
</context>
<context>
    <name>p2evq::CodeUsers</name>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>心搏</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>The usable beats with this code. Enter opens the recording at the first.</source>
        <translation>具有此码字的可用心搏。按 Enter 打开记录并定位到第一个。</translation>
    </message>
    <message>
        <source>The study&apos;s recordings that use this code</source>
        <translation>研究中使用此码字的记录</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookOverview</name>
    <message>
        <source>Codes, most used first</source>
        <translation>码字（按使用量降序）</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>片段数</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损失</translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation>困惑度</translation>
    </message>
    <message>
        <source>Code use</source>
        <translation>码字使用率</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>分布图</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Training curves</source>
        <translation>训练曲线</translation>
    </message>
    <message>
        <source>By epoch: the loss, the number of codes in effective use, and the share chosen at least once</source>
        <translation>各轮次的损失、有效使用的码字数，以及至少被选中一次的码字比例</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>The column of the table that colours the map</source>
        <translation>按表格的哪一列为分布图着色</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>相似性</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>着色依据(&amp;C)</translation>
    </message>
    <message>
        <source>Recording&apos;s &amp;path</source>
        <translation>记录的轨迹(&amp;P)</translation>
    </message>
    <message>
        <source>Ring the codes that the open recording uses, and join those of consecutive beats</source>
        <translation>圈出当前记录用到的码字，并将相邻心搏的码字连线</translation>
    </message>
    <message>
        <source>Perplexity is the number of equally used codes that would be as varied as this memory.</source>
        <translation>困惑度是指：若各码字使用量相同，需要多少个码字才能达到此记忆库的多样性。</translation>
    </message>
    <message>
        <source>How many patches each code holds</source>
        <translation>各码字包含的片段数</translation>
    </message>
    <message>
        <source>Codes in use: %1 of %2 · perplexity: %3</source>
        <translation>在用码字：%1（共 %2）· 困惑度：%3</translation>
    </message>
    <message>
        <source>Patches: %1 · excluded singly: %2 · subjects: %3</source>
        <translation>片段：%1 · 单独排除：%2 · 受试者：%3</translation>
    </message>
    <message>
        <source>Flags: %1</source>
        <translation>标志：%1</translation>
    </message>
    <message>
        <source>Verdicts: %1</source>
        <translation>判定：%1</translation>
    </message>
    <message>
        <source>Codes in the recording: %1</source>
        <translation>记录中的码字：%1</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>所见</translation>
    </message>
    <message>
        <source>What the model can tell</source>
        <translation>模型能判断什么</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookPage</name>
    <message>
        <source>Open model…</source>
        <translation>打开模型…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Measure the codes</source>
        <translation>统计码字</translation>
    </message>
    <message>
        <source>Measuring the codes</source>
        <translation>正在统计码字</translation>
    </message>
    <message>
        <source>%1% of the memory is read.</source>
        <translation>已读取记忆库的 %1%。</translation>
    </message>
    <message>
        <source>The codes are not measured</source>
        <translation>尚未统计码字</translation>
    </message>
    <message>
        <source>The table needs one pass over the model&apos;s memory.</source>
        <translation>生成此表需要完整读取一遍模型的记忆库。</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>重新读取(&amp;R)</translation>
    </message>
    <message>
        <source>Read the audit file again, after repairing it</source>
        <translation>修复审核文件后重新读取</translation>
    </message>
    <message>
        <source>Set &amp;aside</source>
        <translation>搁置(&amp;A)</translation>
    </message>
    <message>
        <source>Keep the file under another name, and start a new audit</source>
        <translation>将该文件改名保留，并开始新的审核</translation>
    </message>
    <message>
        <source>The old audit is now %1.</source>
        <translation>原审核文件已更名为 %1。</translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation>未打开模型</translation>
    </message>
    <message>
        <source>Open or train a model to look through its codes and the ECG beats behind them.</source>
        <translation>打开或训练一个模型，即可浏览其码字及对应的 ECG 心搏。</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>正在检索候选</translation>
    </message>
</context>
<context>
    <name>p2evq::CodebookView</name>
    <message>
        <source>Filter the codes</source>
        <translation>筛选码字</translation>
    </message>
    <message>
        <source>Map, summary, findings or training curves</source>
        <translation>分布图、摘要、所见或训练曲线</translation>
    </message>
</context>
<context>
    <name>p2evq::ComparisonPlot</name>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>The selected code beside a similar or pinned one</source>
        <translation>所选码字与相似或已固定的码字并排显示</translation>
    </message>
</context>
<context>
    <name>p2evq::CurationDialog</name>
    <message>
        <source>For s&amp;haring: drop subject ids, record names and all paths</source>
        <translation>用于共享：去除受试者 ID、记录名和所有路径(&amp;H)</translation>
    </message>
    <message>
        <source>O&amp;pen the new model when it is saved</source>
        <translation>保存后打开新模型(&amp;P)</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>新模型</translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation>模型 (*.h5)</translation>
    </message>
    <message>
        <source>Save curated model</source>
        <translation>保存精选模型</translation>
    </message>
    <message>
        <source>Remove subject</source>
        <translation>移除受试者</translation>
    </message>
    <message>
        <source>Export model for sharing</source>
        <translation>导出模型以供共享</translation>
    </message>
    <message>
        <source>The new model leaves out what the audit excludes (codes: %1, patches: %2). %3 is not changed, and keeps everything.</source>
        <translation>新模型不包含审核中排除的内容（码字：%1，片段：%2）。%3 不会被更改，仍保留全部内容。</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>新模型(&amp;N)</translation>
    </message>
    <message>
        <source>Find a subject</source>
        <translation>查找受试者</translation>
    </message>
    <message>
        <source>Subjects to remove</source>
        <translation>要移除的受试者</translation>
    </message>
    <message>
        <source>Space ticks a subject. Their patches, id, record names and paths are left out.</source>
        <translation>按空格键勾选受试者。新模型将不包含其片段、ID、记录名和路径。</translation>
    </message>
    <message>
        <source>%1 (held out)</source>
        <translation>%1（留出）</translation>
    </message>
    <message>
        <source>Tick at least one subject.</source>
        <translation>请至少勾选一名受试者。</translation>
    </message>
    <message>
        <source>Give the new model a file name.</source>
        <translation>请为新模型指定文件名。</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
</context>
<context>
    <name>p2evq::Document</name>
    <message>
        <source>Finding pulses</source>
        <translation>正在检测脉搏</translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG</source>
        <translation>正在检索伪心电图</translation>
    </message>
</context>
<context>
    <name>p2evq::DocumentText</name>
    <message>
        <source>No model is open</source>
        <translation>未打开模型</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>模型：%1</translation>
    </message>
    <message>
        <source>%1 codes</source>
        <translation>%1 个码字</translation>
    </message>
    <message>
        <source>built-in encoders</source>
        <translation>内置编码器</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>%1
ECG beats in the memory: %2
Subjects: %3
Held-out subjects: %4
Identity: %5</source>
        <translation>%1
记忆库中的 ECG 心搏：%2
受试者：%3
留出受试者：%4
标识：%5</translation>
    </message>
    <message>
        <source>This recording and this model are simulated. No real person is shown.</source>
        <translation>此记录和此模型均为模拟数据，不涉及任何真人。</translation>
    </message>
    <message>
        <source>This recording is simulated.</source>
        <translation>此记录为模拟数据。</translation>
    </message>
    <message>
        <source>This model is simulated: its candidates and pseudo-ECG do not come from real people. For real recordings, open or train a model of real data.</source>
        <translation>此模型为模拟模型：其候选和伪心电图并非来自真人。分析真实记录时，请打开或训练基于真实数据的模型。</translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsDialog</name>
    <message>
        <source>Downloads</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>下载(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Use a file I already have…</source>
        <translation>使用已有文件(&amp;U)…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>The program works without these files, and uses the network only when you press Download. The proxy and mirror are set in Preferences.</source>
        <translation>没有这些文件，本程序也能运行，且只在您点击“下载”时才会联网。代理和镜像可在“首选项”中设置。</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>已就绪</translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation>未下载</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
</context>
<context>
    <name>p2evq::DownloadsFeature</name>
    <message>
        <source>&amp;Downloads…</source>
        <translation>下载(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Build a model from open data…</source>
        <translation>用公开数据构建模型(&amp;B)…</translation>
    </message>
    <message>
        <source>Build a model from open data…</source>
        <translation>用公开数据构建模型…</translation>
    </message>
    <message>
        <source>about %1 MB</source>
        <translation>约 %1 MB</translation>
    </message>
    <message>
        <source>Source: %1
Size: %2
Licence: %3
Saved in: %4
%5</source>
        <translation>来源：%1
大小：%2
许可证：%3
保存位置：%4
%5</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Encoder weights</source>
        <translation>编码器权重</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Choose your copy of %1</source>
        <translation>选择您已有的 %1 文件</translation>
    </message>
    <message>
        <source>%1 is ready.</source>
        <translation>%1 已就绪。</translation>
    </message>
    <message>
        <source>Getting %1</source>
        <translation>正在获取 %1</translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <translation>仍然保留</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The weights of %1 were not found. Start the job again once they are here.</source>
        <translation>未找到 %1 的权重。请在权重就绪后重新启动作业。</translation>
    </message>
    <message>
        <source>This model needs the weights of %1 that it was trained with, and they were not found. Other weights will not do.

Last seen at: %2
SHA-256: %3</source>
        <translation>此模型需要训练时所用的 %1 权重，但未能找到。不能用其他权重代替。

上次所在位置：%2
SHA-256：%3</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>Downloads…</source>
        <translation>下载…</translation>
    </message>
    <message>
        <source>Downloads open intensive-care recordings and trains on them.</source>
        <translation>下载公开的重症监护记录并用其训练。</translation>
    </message>
    <message>
        <source>Download recordings and train a model on them? Challenge 2015 holds about ten times BIDMC&apos;s people, and the irregular rhythms that evidence needs.</source>
        <translation>要下载记录并用其训练模型吗？Challenge 2015 的人数约为 BIDMC 的十倍，并含有证据所需的不规则心律。</translation>
    </message>
    <message>
        <source>%1 alone</source>
        <translation>仅 %1</translation>
    </message>
    <message>
        <source>Both (recommended)</source>
        <translation>两者（推荐）</translation>
    </message>
    <message>
        <source>The model is saved in %1.</source>
        <translation>模型将保存在 %1。</translation>
    </message>
</context>
<context>
    <name>p2evq::EncoderTrust</name>
    <message>
        <source>Run this TorchScript encoder?

It is a program, and can do all that you can do on this computer. Run it only if you made it, or if you trust its source and they give the same checksum.

%1

SHA-256:
%2</source>
        <translation>要运行此 TorchScript 编码器吗？

它是一个程序，能在这台计算机上做您能做的一切。仅当它由您自己制作，或您信任其来源且对方给出的校验和相同时，才运行它。

%1

SHA-256：
%2</translation>
    </message>
    <message>
        <source>Trust and run</source>
        <translation>信任并运行</translation>
    </message>
    <message>
        <source>Checking the TorchScript file</source>
        <translation>正在检查 TorchScript 文件</translation>
    </message>
    <message>
        <source>This model&apos;s encoder %1 is a program that you have not confirmed, so it was not run.</source>
        <translation>此模型的编码器 %1 是您尚未确认的程序，因此未被运行。</translation>
    </message>
    <message>
        <source>The encoder is trusted. Start again any job that it stopped.</source>
        <translation>已信任该编码器。请重新启动因此而中止的任务。</translation>
    </message>
</context>
<context>
    <name>p2evq::EvidencePlot</name>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>A click marks the candidates with that finding.</source>
        <translation>单击可标出具有该所见的候选。</translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentDialog</name>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>C: how many ECG patches are averaged for each beat.</source>
        <translation>C：每个心搏取多少个 ECG 片段求平均。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed makes the same random choices.</source>
        <translation>种子相同，随机选择的结果也相同。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Its name in the files.</source>
        <translation>该通道在文件中的名称。</translation>
    </message>
    <message>
        <source>Sampling rate, Hz</source>
        <translation>采样率（Hz）</translation>
    </message>
    <message>
        <source>Needed only for files that do not state it.</source>
        <translation>仅当文件未注明采样率时才需填写。</translation>
    </message>
    <message>
        <source>Detect in each file</source>
        <translation>逐个文件检测</translation>
    </message>
    <message>
        <source>Upright in all files</source>
        <translation>所有文件均为正向</translation>
    </message>
    <message>
        <source>Upside down in all files</source>
        <translation>所有文件均为倒置</translation>
    </message>
    <message>
        <source>State it if one device made all the files: detection can err on noisy ones.</source>
        <translation>如果所有文件都来自同一设备，请直接指定：自动检测在噪声大的文件上可能出错。</translation>
    </message>
</context>
<context>
    <name>p2evq::ExperimentsView</name>
    <message>
        <source>Controls…</source>
        <translation>对照…</translation>
    </message>
    <message>
        <source>Candidates…</source>
        <translation>候选数…</translation>
    </message>
    <message>
        <source>Fidelity…</source>
        <translation>保真度…</translation>
    </message>
    <message>
        <source>Efficiency…</source>
        <translation>效率…</translation>
    </message>
    <message>
        <source>Probe…</source>
        <translation>探针…</translation>
    </message>
    <message>
        <source>Does a gain come from the retrieved ECG, or only from more features or the rhythm?</source>
        <translation>性能提升是来自检索到的 ECG，还是仅仅来自更多的特征或节律？</translation>
    </message>
    <message>
        <source>How many candidates should be averaged for each beat?</source>
        <translation>每个心搏应取多少个候选求平均？</translation>
    </message>
    <message>
        <source>How close are retrieved heartbeats to the true ECG?</source>
        <translation>检索所得心搏与实测心电图有多接近？</translation>
    </message>
    <message>
        <source>What does token lookup save over searching the whole memory?</source>
        <translation>与搜索整个记忆库相比，词元查找能节省多少开销？</translation>
    </message>
    <message>
        <source>Does the pseudo-ECG help to predict a label, beyond the PPG alone and other encoders?</source>
        <translation>与仅用 PPG 及其他编码器相比，伪心电图是否更有助于预测标签？</translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation>尚无实验</translation>
    </message>
    <message>
        <source>Probe a labelled data set, or measure fidelity on recordings that have an ECG. Runs from this window and from the command line are kept here.</source>
        <translation>可在带标签的数据集上运行探针实验，或在含 ECG 的记录上评估保真度。此窗口和命令行的运行结果都会保存在这里。</translation>
    </message>
    <message>
        <source>Use probe</source>
        <translation>使用探针</translation>
    </message>
    <message>
        <source>Score the open recording with this run&apos;s probe, or save the probe.</source>
        <translation>用此次运行的探针为当前记录评分，或保存该探针。</translation>
    </message>
    <message>
        <source>Save predictions…</source>
        <translation>保存预测结果…</translation>
    </message>
    <message>
        <source>Save each scored row&apos;s label and probabilities as CSV.</source>
        <translation>将每个参与评分的行的标签和概率保存为 CSV。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Save the selected runs as PDF, LaTeX, CSV or JSON.</source>
        <translation>将所选运行结果保存为 PDF、LaTeX、CSV 或 JSON。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove the selected runs from the history.</source>
        <translation>从历史中删除所选运行结果。</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Select several runs with Ctrl or Shift to see their tasks in one table.</source>
        <translation>按住 Ctrl 或 Shift 选择多个运行结果，可在同一表格中查看各自的任务。</translation>
    </message>
    <message>
        <source>Select a run in the history.</source>
        <translation>请在历史中选择一个运行结果。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Score the recording with the fused probe</source>
        <translation>用融合探针为记录评分</translation>
    </message>
    <message>
        <source>Score the recording with the PPG-only probe</source>
        <translation>用“仅 PPG”探针为记录评分</translation>
    </message>
    <message>
        <source>Save the fused probe…</source>
        <translation>保存融合探针…</translation>
    </message>
    <message>
        <source>Save the PPG-only probe…</source>
        <translation>保存“仅 PPG”探针…</translation>
    </message>
    <message>
        <source>Delete the selected runs</source>
        <translation>删除所选的运行结果</translation>
    </message>
</context>
<context>
    <name>p2evq::ImportDialog</name>
    <message>
        <source>&amp;Use these answers for other files like this one</source>
        <translation>对其他同类文件沿用这些选择(&amp;U)</translation>
    </message>
    <message>
        <source>Import settings</source>
        <translation>导入设置</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>As stored</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Flipped</source>
        <translation>翻转</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG 通道</translation>
    </message>
    <message>
        <source>The pulse wave, often called Pleth or BVP.</source>
        <translation>即脉搏波，常命名为 Pleth 或 BVP。</translation>
    </message>
    <message>
        <source>Sampling rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>Samples per second, from the device&apos;s settings or manual. A wrong rate gives a wrong pulse rate.</source>
        <translation>每秒的采样点数，可查阅设备的设置或说明书。采样率有误会导致脉率错误。</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG 极性</translation>
    </message>
    <message>
        <source>Raw light readings are upside down and must be flipped.</source>
        <translation>原始光强读数是上下倒置的，必须翻转。</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>ECG 通道</translation>
    </message>
    <message>
        <source>A measured ECG to show beside the pseudo-ECG. Lead II fits best.</source>
        <translation>与伪心电图一同显示的实测心电图。II 导联最合适。</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>ECG 极性</translation>
    </message>
    <message>
        <source>The QRS complexes should point up.</source>
        <translation>QRS 波群主波应向上。</translation>
    </message>
    <message>
        <source>Preview position</source>
        <translation>预览位置</translation>
    </message>
    <message>
        <source>Moves the preview through the recording.</source>
        <translation>在记录中移动预览位置。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>What was inferred</source>
        <translation>推断出的信息</translation>
    </message>
    <message>
        <source>Remember</source>
        <translation>记住选择</translation>
    </message>
    <message>
        <source>Files of the same format and with the same channels will open without a question.</source>
        <translation>格式和通道都相同的文件将直接打开，不再询问。</translation>
    </message>
    <message>
        <source>&amp;PPG channel:</source>
        <translation>PPG 通道(&amp;P)：</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>采样率（Hz）(&amp;R)：</translation>
    </message>
    <message>
        <source>PPG p&amp;olarity:</source>
        <translation>PPG 极性(&amp;O)：</translation>
    </message>
    <message>
        <source>&amp;ECG channel:</source>
        <translation>ECG 通道(&amp;E)：</translation>
    </message>
    <message>
        <source>ECG po&amp;larity:</source>
        <translation>ECG 极性(&amp;L)：</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>The PPG and the ECG must be different channels.</source>
        <translation>PPG 和 ECG 必须是不同的通道。</translation>
    </message>
    <message>
        <source>It is not clear which channel is the PPG. Choose one, and check it in the preview.</source>
        <translation>无法确定哪个通道是 PPG。请选择一个，并在预览中核对。</translation>
    </message>
    <message>
        <source>This file does not say how fast it was sampled. Enter the rate, and check that the pulse rate below is plausible.</source>
        <translation>此文件未注明采样率。请输入采样率，并核对下方的脉率是否合理。</translation>
    </message>
    <message>
        <source>A PPG needs a rate from %L1 to %L2 Hz. Correct the rate or choose another channel.</source>
        <translation>PPG 的采样率须在 %L1 到 %L2 Hz 之间。请更正采样率或选择其他通道。</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>自动：%1</translation>
    </message>
    <message>
        <source>From the file: %1</source>
        <translation>取自文件：%1</translation>
    </message>
    <message>
        <source>Not in the file</source>
        <translation>文件中未注明</translation>
    </message>
    <message>
        <source>Pulse rate here: %1 per minute. Length of the recording: %2.</source>
        <translation>此处脉率：%1 次/分。记录时长：%2。</translation>
    </message>
    <message>
        <source>No steady pulse here. Check the channel and the rate, or move the preview.</source>
        <translation>此处没有稳定的脉搏。请检查通道和采样率，或移动预览位置。</translation>
    </message>
</context>
<context>
    <name>p2evq::JobTableModel</name>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Done (warnings: %1)</source>
        <translation>已完成（%1 条警告）</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>took %1</source>
        <translation>用时 %1</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Progress and time left are those of the step.</source>
        <translation>进度和剩余时间均针对当前步骤。</translation>
    </message>
</context>
<context>
    <name>p2evq::JobsPanel</name>
    <message>
        <source>Epoch</source>
        <translation>轮次</translation>
    </message>
    <message>
        <source>Cancel job</source>
        <translation>取消作业</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Clear finished</source>
        <translation>清除已结束的作业</translation>
    </message>
    <message>
        <source>Job log</source>
        <translation>作业日志</translation>
    </message>
    <message>
        <source>Training, experiments and downloads run here, one after another, while you work.</source>
        <translation>训练、实验和下载在这里依次运行，其间您可以继续工作。</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损失</translation>
    </message>
    <message>
        <source>The training error. It should fall and level off.</source>
        <translation>即训练误差，应逐渐下降并趋于平稳。</translation>
    </message>
    <message>
        <source>Perplexity</source>
        <translation>困惑度</translation>
    </message>
    <message>
        <source>How many codes are in effective use. Near the number of codes is best.</source>
        <translation>有效使用的码字数。越接近码字总数越好。</translation>
    </message>
    <message>
        <source>Code use, %</source>
        <translation>码字使用率（%）</translation>
    </message>
    <message>
        <source>The share of codes that were chosen at least once in the epoch.</source>
        <translation>本轮中至少被选中一次的码字所占比例。</translation>
    </message>
</context>
<context>
    <name>p2evq::KeysDialog</name>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>作用</translation>
    </message>
</context>
<context>
    <name>p2evq::KindsPlot</name>
    <message>
        <source>Kinds</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>The candidates by the shape of their QRS complex, with the mean and the count of each kind. A click marks one.</source>
        <translation>按 QRS 波群形状划分的候选，附各类别的均值和数量。单击可标出一类。</translation>
    </message>
</context>
<context>
    <name>p2evq::LayoutFeature</name>
    <message>
        <source>&amp;Reset panels and columns</source>
        <translation>重置面板和列(&amp;R)</translation>
    </message>
</context>
<context>
    <name>p2evq::MainWindow</name>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Open recording…</source>
        <translation>打开记录…</translation>
    </message>
    <message>
        <source>A PPG file from a monitor, a wearable or a data set.</source>
        <translation>来自监护仪、可穿戴设备或数据集的 PPG 文件。</translation>
    </message>
    <message>
        <source>Open model…</source>
        <translation>打开模型…</translation>
    </message>
    <message>
        <source>A codebook with its memory of ECG beats.</source>
        <translation>码本及其 ECG 心搏记忆库。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Open recording…</source>
        <translation>打开记录(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;model…</source>
        <translation>打开模型(&amp;M)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Close recording</source>
        <translation>关闭记录(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>全屏(&amp;F)</translation>
    </message>
    <message>
        <source>Menus</source>
        <translation>菜单</translation>
    </message>
    <message>
        <source>Clear list</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>A job is still running. Quitting cancels it and any that are waiting. Training and downloads can be resumed later.</source>
        <translation>仍有作业在运行。退出将取消该作业及所有等待中的作业。训练和下载可在以后继续。</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Pers&amp;on</source>
        <translation>个人(&amp;O)</translation>
    </message>
</context>
<context>
    <name>p2evq::MemberPlot</name>
    <message>
        <source>Member pulses</source>
        <translation>成员脉搏</translation>
    </message>
    <message>
        <source>PPG pulses that were given this code in training, up to 100 of them, under the pulse that the code decodes to</source>
        <translation>训练时被归入此码字的 PPG 脉搏（最多 100 个），其上叠加此码字解码得到的脉搏</translation>
    </message>
</context>
<context>
    <name>p2evq::NoteModel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>p2evq::OverviewStrip</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>rate, quality</source>
        <translation>脉率、质量</translation>
    </message>
    <message>
        <source>The whole recording: its pulse rate above a bar that is thin where the PPG is usable and thick where it is poor, and the stretches in which the candidates often have a finding. Click to go there.</source>
        <translation>整段记录：脉率曲线，其下的色条在 PPG 可用处较细、信号差处较粗，以及候选常具有某一所见的时段。单击可跳转。</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>个人</translation>
    </message>
</context>
<context>
    <name>p2evq::PairedDialog</name>
    <message>
        <source>Recordings</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>受试者表</translation>
    </message>
    <message>
        <source>Leave out subjects who are in the model&apos;s memory</source>
        <translation>不纳入已在模型记忆库中的受试者</translation>
    </message>
    <message>
        <source>Their own ECG could be retrieved, which would flatter the model.</source>
        <translation>他们本人的 ECG 可能被检索到，从而高估模型的表现。</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG 通道</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>ECG 通道</translation>
    </message>
    <message>
        <source>Only if training used one</source>
        <translation>仅当训练时用过才需填写</translation>
    </message>
    <message>
        <source>Subjects must be named as they were in training, to be recognised.</source>
        <translation>受试者的命名须与训练时一致，才能被识别。</translation>
    </message>
    <message>
        <source>Subject pattern</source>
        <translation>受试者匹配模式</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>分段数</translation>
    </message>
    <message>
        <source>How many 10 s segments are timed.</source>
        <translation>对多少个 10 秒分段计时。</translation>
    </message>
    <message>
        <source>Recordings that have both PPG and ECG, or folders of them.</source>
        <translation>同时含有 PPG 和 ECG 的记录，或存放这些记录的文件夹。</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG 极性</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>ECG 极性</translation>
    </message>
    <message>
        <source>Seconds to enrol</source>
        <translation>登记秒数</translation>
    </message>
    <message>
        <source>Also scores a personal trace. Each recording&apos;s start is enrolled, and scoring begins at twice that time.</source>
        <translation>同时为个人波形评分。登记每条记录的开头，并从该时长的两倍处开始评分。</translation>
    </message>
    <message>
        <source>No personal trace</source>
        <translation>无个人波形</translation>
    </message>
    <message>
        <source>Enrol without the PPG</source>
        <translation>登记时不用 PPG</translation>
    </message>
    <message>
        <source>As with a strip from a clinic or a watch.</source>
        <translation>如同来自诊所或手表的心电图条。</translation>
    </message>
</context>
<context>
    <name>p2evq::PathField</name>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
</context>
<context>
    <name>p2evq::PathList</name>
    <message>
        <source>Files and folders</source>
        <translation>文件和文件夹</translation>
    </message>
    <message>
        <source>Add folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Add folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>添加文件</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Recordings (%1);;All files (*)</source>
        <translation>记录 (%1);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>p2evq::PersonBanner</name>
    <message>
        <source>Use as this person&apos;s ECG</source>
        <translation>用作此人的心电图</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>不用了</translation>
    </message>
    <message>
        <source>The ECG is lost at %1 while the pulses go on. The pseudo-ECG can be drawn from its beats between %2 and %3.</source>
        <translation>心电图在 %1 处丢失，而脉搏仍在继续。可用其 %2 至 %3 之间的心搏绘制伪心电图。</translation>
    </message>
</context>
<context>
    <name>p2evq::PersonKeeper</name>
    <message>
        <source>&amp;Open this person&apos;s ECG…</source>
        <translation>打开此人的心电图(&amp;O)…</translation>
    </message>
    <message>
        <source>Open this person&apos;s ECG</source>
        <translation>打开此人的心电图</translation>
    </message>
    <message>
        <source>ECG recordings and persons (*.p2person %1);;All files (*)</source>
        <translation>心电记录和个人文件 (*.p2person %1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;Save person…</source>
        <translation>保存个人文件(&amp;S)…</translation>
    </message>
    <message>
        <source>Use the &amp;population only</source>
        <translation>仅使用人群(&amp;P)</translation>
    </message>
    <message>
        <source>Heartbeats enrolled: %1.</source>
        <translation>已登记心搏：%1。</translation>
    </message>
    <message>
        <source>Enrolling this person&apos;s ECG</source>
        <translation>正在登记此人的心电图</translation>
    </message>
    <message>
        <source>Open a recording of this person first, and then %1.</source>
        <translation>请先打开此人的一段记录，再打开 %1。</translation>
    </message>
    <message>
        <source>The ECG&apos;s samples a second:</source>
        <translation>心电图每秒的采样数：</translation>
    </message>
    <message>
        <source>The ECG&apos;s channel:</source>
        <translation>心电图的通道：</translation>
    </message>
    <message>
        <source>Save person</source>
        <translation>保存个人文件</translation>
    </message>
    <message>
        <source>Person (*.p2person)</source>
        <translation>个人文件 (*.p2person)</translation>
    </message>
</context>
<context>
    <name>p2evq::Plot</name>
    <message>
        <source>Save plot</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>PNG image (*.png);;PDF document (*.pdf)</source>
        <translation>PNG 图像 (*.png);;PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Save plot as PNG or PDF…</source>
        <translation>将图表保存为 PNG 或 PDF…</translation>
    </message>
</context>
<context>
    <name>p2evq::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>全部核心</translation>
    </message>
    <message>
        <source>Th&amp;reads</source>
        <translation>线程数(&amp;R)</translation>
    </message>
    <message>
        <source>Fewer leave more of the computer to other programs.</source>
        <translation>线程越少，留给其他程序的计算资源越多。</translation>
    </message>
    <message>
        <source>The usual folder</source>
        <translation>默认文件夹</translation>
    </message>
    <message>
        <source>Cache &amp;folder</source>
        <translation>缓存文件夹(&amp;F)</translation>
    </message>
    <message>
        <source>Holds what can be computed again, such as the embeddings of your recordings.</source>
        <translation>存放可重新计算的内容，例如记录的嵌入向量。</translation>
    </message>
    <message>
        <source>Cache &amp;size</source>
        <translation>缓存大小(&amp;S)</translation>
    </message>
    <message>
        <source>Beyond this, the embeddings unused for longest are deleted.</source>
        <translation>超出此大小时，将删除最久未使用的嵌入向量。</translation>
    </message>
    <message>
        <source>&amp;Proxy</source>
        <translation>代理(&amp;P)</translation>
    </message>
    <message>
        <source>The publishers&apos; own sites</source>
        <translation>发布方的官方网站</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>镜像(&amp;M)</translation>
    </message>
    <message>
        <source>The address of your institution&apos;s copy of the downloads.</source>
        <translation>您所在机构存放这些下载文件副本的地址。</translation>
    </message>
    <message>
        <source>Cache folder</source>
        <translation>缓存文件夹</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>首选项(&amp;P)…</translation>
    </message>
    <message>
        <source>Takes effect at the next start. Reports and plots follow it; data files stay in English.</source>
        <translation>下次启动时生效。报告和图表随之改变，数据文件仍为英文。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Processor (CPU)</source>
        <translation>处理器（CPU）</translation>
    </message>
    <message>
        <source>Graphics card (CUDA)</source>
        <translation>显卡（CUDA）</translation>
    </message>
    <message>
        <source>De&amp;vice</source>
        <translation>设备(&amp;V)</translation>
    </message>
    <message>
        <source>For downloads: http://host:port, socks5://host:port, or none. A password in the address is kept only until the program ends.</source>
        <translation>用于下载：http://host:port、socks5://host:port 或 none。地址中的密码只保留到程序结束。</translation>
    </message>
    <message>
        <source>Processor, with LibTorch</source>
        <translation>处理器，使用 LibTorch</translation>
    </message>
    <message>
        <source>Where training and the encoders run, from the next model that you open or train. TorchScript files always run on LibTorch.</source>
        <translation>训练和编码器的运行位置，自下一个打开或训练的模型起生效。TorchScript 文件始终在 LibTorch 上运行。</translation>
    </message>
</context>
<context>
    <name>p2evq::PreviewPlot</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>The PPG as it will be read. Each pulse should rise fast and fall slowly.</source>
        <translation>按当前设置读取的 PPG。每个脉搏波应上升快、下降慢。</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（s）</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>采样点</translation>
    </message>
</context>
<context>
    <name>p2evq::ProbeDialog</name>
    <message>
        <source>Resample subjects</source>
        <translation>按受试者重抽样</translation>
    </message>
    <message>
        <source>Resample rows, as in the paper</source>
        <translation>按行重抽样（与论文相同）</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>置信区间</translation>
    </message>
    <message>
        <source>Resampling rows overstates certainty when a subject has many rows.</source>
        <translation>当一名受试者有多行数据时，按行重抽样会高估结果的确定性。</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt *.xlsx);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>What the probe predicts.</source>
        <translation>探针要预测的内容。</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>数据集</translation>
    </message>
    <message>
        <source>Label table</source>
        <translation>标签表</translation>
    </message>
    <message>
        <source>The data set&apos;s folder, as it was downloaded.</source>
        <translation>数据集的文件夹，须保持下载时的原样。</translation>
    </message>
    <message>
        <source>File names in the table start from the table&apos;s own folder.</source>
        <translation>表中的文件名相对于该表所在的文件夹。</translation>
    </message>
    <message>
        <source>Clock offsets</source>
        <translation>时钟偏移</translation>
    </message>
    <message>
        <source>Not needed with the .pkl files</source>
        <translation>有 .pkl 文件时无需填写</translation>
    </message>
    <message>
        <source>A table of subject and offset_s that aligns BVP.csv with the questionnaires.</source>
        <translation>含 subject 和 offset_s 列的表格，用于将 BVP.csv 与问卷对齐。</translation>
    </message>
    <message>
        <source>Positive label</source>
        <translation>阳性标签</translation>
    </message>
    <message>
        <source>Needed unless the labels are 0 and 1, or yes and no.</source>
        <translation>除非标签为 0 和 1 或 yes 和 no，否则必须填写。</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG 通道</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG 极性</translation>
    </message>
    <message>
        <source>Folds by subject</source>
        <translation>按受试者分折</translation>
    </message>
    <message>
        <source>From a split file</source>
        <translation>使用划分文件</translation>
    </message>
    <message>
        <source>One random split by subject</source>
        <translation>按受试者随机划分一次</translation>
    </message>
    <message>
        <source>Leave one subject out</source>
        <translation>按受试者留一法</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>划分方式</translation>
    </message>
    <message>
        <source>No subject is ever on both sides. Subjects in the model&apos;s memory are left out.</source>
        <translation>同一名受试者绝不会同时出现在训练集和测试集中。已在模型记忆库中的受试者不纳入。</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>折数</translation>
    </message>
    <message>
        <source>Each subject is tested once, and the predictions are pooled.</source>
        <translation>每名受试者测试一次，再合并预测结果。</translation>
    </message>
    <message>
        <source>Split file</source>
        <translation>划分文件</translation>
    </message>
    <message>
        <source>A table of subject and split. The probe is fitted on train, and scored on val and test.</source>
        <translation>含 subject 和 split 列的表格。探针在 train 上拟合，在 val 和 test 上评分。</translation>
    </message>
    <message>
        <source>Test subjects, %</source>
        <translation>测试受试者（%）</translation>
    </message>
    <message>
        <source>The rest are for training.</source>
        <translation>其余用于训练。</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>The values of C to compare, where 0 is PPG only.</source>
        <translation>要比较的各个 C 值，0 表示仅 PPG。</translation>
    </message>
    <message>
        <source>None. Get PaPaGei, REGLE, Chronos or MOMENT from Downloads.</source>
        <translation>无。可从“下载”中获取 PaPaGei、REGLE、Chronos 或 MOMENT。</translation>
    </message>
    <message>
        <source>Other encoders</source>
        <translation>其他编码器</translation>
    </message>
    <message>
        <source>Your own encoder</source>
        <translation>您自己的编码器</translation>
    </message>
    <message>
        <source>A TorchScript file, if you have one</source>
        <translation>TorchScript 文件（如有）</translation>
    </message>
    <message>
        <source>One more PPG encoder to compare with.</source>
        <translation>再添加一个用于比较的 PPG 编码器。</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Shuffled between subjects</source>
        <translation>在受试者之间打乱</translation>
    </message>
    <message>
        <source>Shuffled between rows</source>
        <translation>在行之间打乱</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>A check: with shuffled labels every AUROC should be near 0.5. Only shuffling between subjects can show a leak.</source>
        <translation>一项检查：打乱标签后，每个 AUROC 都应接近 0.5。只有在受试者之间打乱才能发现数据泄漏。</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>受试者表</translation>
    </message>
    <message>
        <source>Without one, each record is a subject</source>
        <translation>若不提供，每条记录即为一名受试者</translation>
    </message>
    <message>
        <source>A table of record and subject that keeps a patient&apos;s records together.</source>
        <translation>包含 record 和 subject 列的表格，使同一患者的记录保持在一起。</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>ECG 通道</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>How many 10 s windows to take, evenly spread, of each span or file. Fewer are quicker.</source>
        <translation>从每个时段或文件中均匀选取多少个 10 秒窗口。越少越快。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
</context>
<context>
    <name>p2evq::ProbeScoring</name>
    <message>
        <source>Apply a saved probe…</source>
        <translation>应用已保存的探针…</translation>
    </message>
    <message>
        <source>Hide probe scores</source>
        <translation>隐藏探针评分</translation>
    </message>
    <message>
        <source>Apply a saved probe</source>
        <translation>应用已保存的探针</translation>
    </message>
    <message>
        <source>Probe (*.json)</source>
        <translation>探针 (*.json)</translation>
    </message>
    <message>
        <source>To score a recording, open it and the model %1 first.</source>
        <translation>要为记录评分，请先打开该记录和模型 %1。</translation>
    </message>
    <message>
        <source>Applying the probe</source>
        <translation>正在应用探针</translation>
    </message>
    <message>
        <source>%1, fused</source>
        <translation>%1，融合</translation>
    </message>
    <message>
        <source>%1, PPG only</source>
        <translation>%1，仅 PPG</translation>
    </message>
    <message>
        <source>The probability of %1, as fitted on another data set, where the test AUROC was %2. The whole recording scores %3.</source>
        <translation>这是“%1”的概率，探针在另一数据集上拟合，其测试 AUROC 为 %2。整条记录的评分为 %3。</translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingActions</name>
    <message>
        <source>&amp;Beats and notes</source>
        <translation>心搏和备注(&amp;B)</translation>
    </message>
    <message>
        <source>Recording tools</source>
        <translation>记录工具</translation>
    </message>
    <message>
        <source>%1 Key: %2</source>
        <translation>%1 快捷键：%2</translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation>比例(&amp;S)</translation>
    </message>
    <message>
        <source>%1 mm/s</source>
        <translation>%1 mm/s</translation>
    </message>
    <message>
        <source>The speed of ECG paper: a small square is 40 ms and a large one 200 ms.</source>
        <translation>心电图走纸速度：一小格为 40 ms，一大格为 200 ms。</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>整条记录</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Show the whole recording.</source>
        <translation>显示整条记录。</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>Back to the traces</source>
        <translation>返回波形</translation>
    </message>
    <message>
        <source>Next beat</source>
        <translation>下一个心搏</translation>
    </message>
    <message>
        <source>Previous beat</source>
        <translation>上一个心搏</translation>
    </message>
    <message>
        <source>Scroll forward</source>
        <translation>向右滚动</translation>
    </message>
    <message>
        <source>Scroll back</source>
        <translation>向左滚动</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Start of the recording</source>
        <translation>记录开头</translation>
    </message>
    <message>
        <source>End of the recording</source>
        <translation>记录末尾</translation>
    </message>
    <message>
        <source>Go to time…</source>
        <translation>转到指定时间…</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>转到…</translation>
    </message>
    <message>
        <source>Go to a time or to a beat number.</source>
        <translation>转到指定的时间或心搏序号。</translation>
    </message>
    <message>
        <source>Next poor beat or signal</source>
        <translation>下一处质量差的心搏或信号</translation>
    </message>
    <message>
        <source>Poor ›</source>
        <translation>质量差 ›</translation>
    </message>
    <message>
        <source>The next place where the PPG is too poor to use.</source>
        <translation>下一处 PPG 质量太差而无法使用的位置。</translation>
    </message>
    <message>
        <source>Previous poor beat or signal</source>
        <translation>上一处质量差的心搏或信号</translation>
    </message>
    <message>
        <source>Next rare beat</source>
        <translation>下一个少见心搏</translation>
    </message>
    <message>
        <source>Rare ›</source>
        <translation>少见 ›</translation>
    </message>
    <message>
        <source>The next beat whose token is among the least used in this recording.</source>
        <translation>下一个词元在本记录中极少出现的心搏。</translation>
    </message>
    <message>
        <source>Previous rare beat</source>
        <translation>上一个少见心搏</translation>
    </message>
    <message>
        <source>Next beat far from its code</source>
        <translation>下一个偏离其码字的心搏</translation>
    </message>
    <message>
        <source>Far ›</source>
        <translation>偏离 ›</translation>
    </message>
    <message>
        <source>The next pulse that is unlike those the model was trained on.</source>
        <translation>下一个与模型训练所用脉搏不相似的脉搏。</translation>
    </message>
    <message>
        <source>Previous beat far from its code</source>
        <translation>上一个偏离其码字的心搏</translation>
    </message>
    <message>
        <source>A time such as 2:41.3, seconds such as 161, or a beat such as #214:</source>
        <translation>输入时间（如 2:41.3）、秒数（如 161）或心搏序号（如 #214）：</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>转到指定时间</translation>
    </message>
    <message>
        <source>That is not in this recording, which ends at %1.</source>
        <translation>该位置不在本记录内，本记录结束于 %1。</translation>
    </message>
    <message>
        <source>&amp;Calipers</source>
        <translation>分规(&amp;C)</translation>
    </message>
    <message>
        <source>Calipers</source>
        <translation>分规</translation>
    </message>
    <message>
        <source>Measure the time between two cursors. Drag them, or drag anywhere with Shift held.</source>
        <translation>测量两个游标之间的时间。可拖动游标，或按住 Shift 在任意位置拖动。</translation>
    </message>
    <message>
        <source>Move the thick cursor right</source>
        <translation>右移粗游标</translation>
    </message>
    <message>
        <source>Move the thick cursor left</source>
        <translation>左移粗游标</translation>
    </message>
    <message>
        <source>Move it right in large steps</source>
        <translation>大幅右移粗游标</translation>
    </message>
    <message>
        <source>Move it left in large steps</source>
        <translation>大幅左移粗游标</translation>
    </message>
    <message>
        <source>Switch to the other cursor</source>
        <translation>切换到另一个游标</translation>
    </message>
    <message>
        <source>Select the beat before the missing one, or put the thick caliper cursor on it.</source>
        <translation>请选择漏检心搏的前一个心搏，或将分规的粗游标放在漏检处。</translation>
    </message>
    <message>
        <source>Note on the beat at %1:</source>
        <translation>%1 处心搏的备注：</translation>
    </message>
    <message>
        <source>Note on the span %1:</source>
        <translation>时段 %1 的备注：</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Note on the beat…</source>
        <translation>为心搏添加备注…</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>备注…</translation>
    </message>
    <message>
        <source>Note on the calipers&apos; or visible span…</source>
        <translation>为分规所测时段或可见时段添加备注…</translation>
    </message>
    <message>
        <source>Add a beat at the caliper, or after the selected one</source>
        <translation>在分规处或所选心搏之后添加心搏</translation>
    </message>
    <message>
        <source>Move the beat later</source>
        <translation>将心搏后移</translation>
    </message>
    <message>
        <source>Move the beat earlier</source>
        <translation>将心搏前移</translation>
    </message>
    <message>
        <source>Delete the beat</source>
        <translation>删除心搏</translation>
    </message>
    <message>
        <source>True &amp;ECG</source>
        <translation>实测心电图(&amp;E)</translation>
    </message>
    <message>
        <source>Overlay the true ECG</source>
        <translation>叠加实测心电图</translation>
    </message>
    <message>
        <source>Draw the true ECG over the pseudo-ECG, and show how well each beat matches.</source>
        <translation>将实测心电图叠加在伪心电图上，并显示每个心搏的吻合度。</translation>
    </message>
    <message>
        <source>Longer lag</source>
        <translation>增大时滞</translation>
    </message>
    <message>
        <source>Shorter lag</source>
        <translation>减小时滞</translation>
    </message>
    <message>
        <source>Estimate the lag</source>
        <translation>估计时滞</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Use the lag at which the two traces match best.</source>
        <translation>采用使两条波形最吻合的时滞。</translation>
    </message>
    <message>
        <source>C&amp;andidates</source>
        <translation>候选(&amp;A)</translation>
    </message>
    <message>
        <source>Next candidate</source>
        <translation>下一个候选</translation>
    </message>
    <message>
        <source>Previous candidate</source>
        <translation>上一个候选</translation>
    </message>
    <message>
        <source>Switch between overlay and grid</source>
        <translation>在叠加和网格之间切换</translation>
    </message>
    <message>
        <source>Write a note on the selected beat or, with none selected, on the span.</source>
        <translation>为所选心搏添加备注；未选择心搏时，则为该时段添加备注。</translation>
    </message>
    <message>
        <source>Next stretch: %1</source>
        <translation>下一时段：%1</translation>
    </message>
    <message>
        <source>Previous stretch: %1</source>
        <translation>上一时段：%1</translation>
    </message>
    <message>
        <source>The next stretch in which the candidates often have this finding: %1.</source>
        <translation>候选常具有此所见的下一时段：%1。</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Shift its lane by the lag</source>
        <translation>按时滞平移其通道</translation>
    </message>
    <message>
        <source>Mark the next kind or finding</source>
        <translation>标出下一个类别或所见</translation>
    </message>
    <message>
        <source>&amp;Use as this person&apos;s ECG</source>
        <translation>用作此人的心电图(&amp;U)</translation>
    </message>
    <message>
        <source>Draws the pseudo-ECG from the true ECG between the calipers, or else in the visible span.</source>
        <translation>用卡尺之间（否则为可见范围内）的实测心电图绘制伪心电图。</translation>
    </message>
    <message>
        <source>Switch between personal and population</source>
        <translation>在个人与人群之间切换</translation>
    </message>
</context>
<context>
    <name>p2evq::RecordingView</name>
    <message>
        <source>lag </source>
        <translation>时滞 </translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>时滞</translation>
    </message>
    <message>
        <source>Add a beat here</source>
        <translation>在此处添加心搏</translation>
    </message>
    <message>
        <source>%1 · unsaved changes</source>
        <translation>%1 · 有未保存的更改</translation>
    </message>
    <message>
        <source>The mean correlation of each pseudo-ECG beat with the true ECG at the chosen lag, and the same for the model&apos;s one mean beat at its own best lag. Retrieval adds something only if the first is higher.</source>
        <translation>所选时滞下各伪心电图心搏与实测心电图的平均相关系数，以及模型唯一的平均心搏在其最佳时滞下的同一指标。只有前者更高时，检索才有增益。</translation>
    </message>
    <message>
        <source>How much later the true ECG is drawn, in its lane and in the overlay. It includes the monitor&apos;s own delay, so it is not a pulse transit time.</source>
        <translation>实测心电图在其通道和叠加图中延后绘制的时间。其中包含监护仪自身的延迟，因此不是脉搏传导时间。</translation>
    </message>
</context>
<context>
    <name>p2evq::RelatedLists</name>
    <message>
        <source>Token</source>
        <translation>词元</translation>
    </message>
    <message>
        <source>Choose a code to compare it; Enter goes to it</source>
        <translation>选择码字即可比较；按 Enter 转到该码字</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Between the two codes, in the codebook&apos;s own space</source>
        <translation>两个码字在码本空间中的距离</translation>
    </message>
    <message>
        <source>PPG r</source>
        <translation>PPG r</translation>
    </message>
    <message>
        <source>The correlation of their decoded pulses</source>
        <translation>二者解码脉搏的相关系数</translation>
    </message>
    <message>
        <source>ECG r</source>
        <translation>ECG r</translation>
    </message>
    <message>
        <source>The correlation of their entries&apos; mean ECGs</source>
        <translation>二者条目平均 ECG 的相关系数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Enter shows this beat in the recording</source>
        <translation>按 Enter 在记录中显示此心搏</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>0 is noise, and 1 is a pulse like its neighbours</source>
        <translation>0 表示噪声，1 表示与邻近脉搏形态一致</translation>
    </message>
    <message>
        <source>How far this pulse lies from its code</source>
        <translation>此脉搏与其码字的距离</translation>
    </message>
    <message>
        <source>Similar codes</source>
        <translation>相似码字</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>心搏</translation>
    </message>
    <message>
        <source>Where the open recording uses this code</source>
        <translation>当前记录中用到此码字的位置</translation>
    </message>
    <message>
        <source>Related lists</source>
        <translation>相关列表</translation>
    </message>
    <message>
        <source>Beats (%1)</source>
        <translation>心搏（%1）</translation>
    </message>
</context>
<context>
    <name>p2evq::SegmentBar</name>
    <message>
        <source>Segments</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>Previous segment</source>
        <translation>上一分段</translation>
    </message>
    <message>
        <source>Next segment</source>
        <translation>下一分段</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>分段</translation>
    </message>
    <message>
        <source>The segment that is shown, counted from 0.</source>
        <translation>当前显示的分段，从 0 开始编号。</translation>
    </message>
    <message>
        <source>This file holds %L1 separate segments, counted from 0.</source>
        <translation>此文件含有 %L1 个独立分段，从 0 开始编号。</translation>
    </message>
</context>
<context>
    <name>p2evq::SessionLink</name>
    <message>
        <source>Finding pulses…</source>
        <translation>正在检测脉搏…</translation>
    </message>
    <message>
        <source>Open or train a model to see tokens and a pseudo-ECG.</source>
        <translation>打开或训练一个模型，即可查看词元和伪心电图。</translation>
    </message>
    <message>
        <source>Retrieving the pseudo-ECG…</source>
        <translation>正在检索伪心电图…</translation>
    </message>
    <message>
        <source>The analysis did not finish. Open the recording again to retry.</source>
        <translation>分析未完成。请重新打开记录以重试。</translation>
    </message>
    <message>
        <source>Preparing the traces</source>
        <translation>正在准备波形</translation>
    </message>
    <message>
        <source>Analysing the visible span</source>
        <translation>正在分析可见时段</translation>
    </message>
    <message>
        <source>Comparing with the true ECG</source>
        <translation>正在与实测心电图比较</translation>
    </message>
    <message>
        <source>Retrieving candidates</source>
        <translation>正在检索候选</translation>
    </message>
</context>
<context>
    <name>p2evq::StartPage</name>
    <message>
        <source>Each pulse of a PPG gets a token: the number of the most similar pulse shape, or code, in a model. The token retrieves candidates: real ECG beats of other people who had such a pulse. Their mean is the pseudo-ECG.</source>
        <translation>PPG 的每个脉搏都会得到一个词元，即模型中与它最相似的脉搏波形（码字）的编号。通过词元可检索到候选，即有过类似脉搏的其他人的真实 ECG 心搏。这些候选的均值就是伪心电图。</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>最近的文件(&amp;R)</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Files that you open appear here.</source>
        <translation>您打开过的文件会显示在这里。</translation>
    </message>
</context>
<context>
    <name>p2evq::StudyPage</name>
    <message>
        <source>No study is open</source>
        <translation>未打开研究</translation>
    </message>
    <message>
        <source>Open or drop a folder of recordings to sort them and work through them.</source>
        <translation>打开或拖入一个记录文件夹，即可排序并逐条查看。</translation>
    </message>
    <message>
        <source>Open folder…</source>
        <translation>打开文件夹…</translation>
    </message>
    <message>
        <source>The old review is kept as %1.</source>
        <translation>原审阅文件保留为 %1。</translation>
    </message>
    <message>
        <source>This folder is or was read-only, so its review is kept in %1.</source>
        <translation>此文件夹是（或曾是）只读的，因此其审阅保存在 %1。</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>打开记录文件夹</translation>
    </message>
    <message>
        <source>&amp;Read the review again</source>
        <translation>重新读取审阅(&amp;R)</translation>
    </message>
    <message>
        <source>Set the review &amp;aside</source>
        <translation>搁置审阅(&amp;A)</translation>
    </message>
</context>
<context>
    <name>p2evq::StudySession</name>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Analysing the study</source>
        <translation>正在分析研究</translation>
    </message>
</context>
<context>
    <name>p2evq::TableView</name>
    <message>
        <source>Save table</source>
        <translation>保存表格</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Save table as CSV…</source>
        <translation>将表格保存为 CSV…</translation>
    </message>
</context>
<context>
    <name>p2evq::TraceView</name>
    <message>
        <source>Traces</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>The left and right arrow keys step through the beats. The question mark lists all keys.</source>
        <translation>按左、右方向键逐个查看心搏。按问号键列出所有快捷键。</translation>
    </message>
    <message>
        <source>The pulse shape that the model recognised. Similar shapes have similar colours.</source>
        <translation>模型识别出的脉搏波形。相似的波形颜色相近。</translation>
    </message>
    <message>
        <source>The mean ECG beat of other people with such a pulse; the band shows how much they differ. Beats are drawn at the pulses, later than the true R peaks. Do not read intervals or ST segments from it.</source>
        <translation>有类似脉搏的其他人的 ECG 心搏均值；阴影带表示他们之间的差异。心搏绘制在脉搏处，晚于真实的 R 峰。请勿据此判读间期或 ST 段。</translation>
    </message>
    <message>
        <source>How well each beat matches the overlaid true ECG: 1 is the same shape. Retrieval helps only where it beats the model&apos;s one mean beat.</source>
        <translation>每个心搏与叠加的实测心电图的吻合度：1 表示形态相同。只有高于模型唯一的平均心搏时，检索才有帮助。</translation>
    </message>
    <message>
        <source>The pulse rate of each beat, with the intervals from upstroke to upstroke.</source>
        <translation>每个心搏的脉率，以及相邻上升支之间的间期。</translation>
    </message>
    <message>
        <source>Poor PPG from %1 to %2: %3</source>
        <translation>%1 至 %2 的 PPG 质量差：%3</translation>
    </message>
    <message>
        <source>The pulse wave, filtered and scaled to fit. A dot is a usable beat, a cross a poor one, a full square one that you placed, and an empty square one that you took away.</source>
        <translation>经滤波并缩放至合适大小的脉搏波。圆点表示可用的心搏，叉号表示质量差的心搏，实心方块表示您放置的心搏，空心方块表示您移除的心搏。</translation>
    </message>
    <message>
        <source>For each beat, the share of its candidates with a finding. They are other people, so it never says that this person has a condition.</source>
        <translation>每个心搏的候选中具有某一所见的比例。候选来自其他人，因此绝不表示此人患有某种疾病。</translation>
    </message>
    <message>
        <source>The ECG recorded in this file, filtered to 0.5-40 Hz and scaled to fit. The model never sees it. It is drawn later by the lag, so that each heartbeat lies under its pulse; S shows it at its recorded time.</source>
        <translation>此文件中记录的心电图，经 0.5–40 Hz 滤波并缩放。模型从不使用它。它按时滞延后绘制，使每个心搏位于其脉搏下方；按 S 可按记录时间显示。</translation>
    </message>
    <message>
        <source>Left blank: after most of the candidates came a heartbeat that gave no pulse.</source>
        <translation>留空：多数候选之后出现了未产生脉搏的心搏。</translation>
    </message>
</context>
<context>
    <name>p2evq::TrainDialog</name>
    <message>
        <source>Train a model</source>
        <translation>训练模型</translation>
    </message>
    <message>
        <source>&amp;Train</source>
        <translation>训练(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>数据(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation>记录(&amp;R)</translation>
    </message>
    <message>
        <source>Each needs a PPG and an ECG that were recorded together. Folders are searched with their subfolders. Files that cannot be used are skipped and listed in the job&apos;s log.</source>
        <translation>每条记录都须有同步采集的 PPG 和 ECG。搜索文件夹时包括其子文件夹。无法使用的文件会被跳过，并列入作业日志。</translation>
    </message>
    <message>
        <source>Save model as</source>
        <translation>模型保存为</translation>
    </message>
    <message>
        <source>Models (*.h5)</source>
        <translation>模型 (*.h5)</translation>
    </message>
    <message>
        <source>Save &amp;model as</source>
        <translation>模型保存为(&amp;M)</translation>
    </message>
    <message>
        <source>The model will hold real ECG beats of these subjects. Protect it as you do the recordings.</source>
        <translation>模型将包含这些受试者的真实 ECG 心搏。请像保护原始记录一样保护它。</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>论文（paper）</translation>
    </message>
    <message>
        <source>Re&amp;cipe</source>
        <translation>方案(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>设置(&amp;S)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>&amp;Codes</source>
        <translation>码字数(&amp;C)</translation>
    </message>
    <message>
        <source>E&amp;pochs</source>
        <translation>训练轮数(&amp;P)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Keeps some people out of the model, so that you can measure it on strangers.</source>
        <translation>将一部分人留在模型之外，以便用模型未见过的人来评估它。</translation>
    </message>
    <message>
        <source>&amp;Random seed</source>
        <translation>随机种子(&amp;R)</translation>
    </message>
    <message>
        <source>The same data and seed give the same model on this computer.</source>
        <translation>在本机上，相同的数据和种子会得到相同的模型。</translation>
    </message>
    <message>
        <source>Si&amp;mulated subjects</source>
        <translation>模拟受试者(&amp;M)</translation>
    </message>
    <message>
        <source>Adds made-up recordings, for trying things out. The model is then marked as simulated.</source>
        <translation>添加虚构的记录以供试用。模型将因此被标为模拟模型。</translation>
    </message>
    <message>
        <source>PPG weights</source>
        <translation>PPG 权重</translation>
    </message>
    <message>
        <source>ECG weights</source>
        <translation>ECG 权重</translation>
    </message>
    <message>
        <source>None needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>自动查找</translation>
    </message>
    <message>
        <source>Not downloaded</source>
        <translation>未下载</translation>
    </message>
    <message>
        <source>&amp;PPG encoder</source>
        <translation>PPG 编码器(&amp;P)</translation>
    </message>
    <message>
        <source>E&amp;CG encoder</source>
        <translation>ECG 编码器(&amp;C)</translation>
    </message>
    <message>
        <source>Describes each pulse before it gets its token. The paper uses PaPaGei-S.</source>
        <translation>在分配词元之前提取每个脉搏的特征。论文使用 PaPaGei-S。</translation>
    </message>
    <message>
        <source>Describes the pseudo-ECG for experiments. The paper uses ECGFounder.</source>
        <translation>提取伪心电图的特征以供实验使用。论文使用 ECGFounder。</translation>
    </message>
    <message>
        <source>&amp;Encoders</source>
        <translation>编码器(&amp;E)</translation>
    </message>
    <message>
        <source>Subjects and c&amp;hannels</source>
        <translation>受试者和通道(&amp;H)</translation>
    </message>
    <message>
        <source>The file&apos;s own subject id, or else its name</source>
        <translation>文件自带的受试者 ID，没有则用文件名</translation>
    </message>
    <message>
        <source>Subject &amp;pattern</source>
        <translation>受试者匹配模式(&amp;P)</translation>
    </message>
    <message>
        <source>For people with several files: a regular expression whose first group finds the subject in the path, such as patient(\d+).</source>
        <translation>适用于一人有多个文件的情况：填写正则表达式，其第一个分组从路径中提取受试者，例如 patient(\d+)。</translation>
    </message>
    <message>
        <source>Subject table</source>
        <translation>受试者表</translation>
    </message>
    <message>
        <source>Subject ta&amp;ble</source>
        <translation>受试者表(&amp;B)</translation>
    </message>
    <message>
        <source>Or a table with the columns record and subject.</source>
        <translation>也可使用含 record 和 subject 列的表格。</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>正向</translation>
    </message>
    <message>
        <source>Upside down</source>
        <translation>倒置</translation>
    </message>
    <message>
        <source>PPG channel</source>
        <translation>PPG 通道</translation>
    </message>
    <message>
        <source>PPG polarity</source>
        <translation>PPG 极性</translation>
    </message>
    <message>
        <source>ECG channel</source>
        <translation>ECG 通道</translation>
    </message>
    <message>
        <source>ECG polarity</source>
        <translation>ECG 极性</translation>
    </message>
    <message>
        <source>As each file states</source>
        <translation>以各文件注明的为准</translation>
    </message>
    <message>
        <source>Sampling &amp;rate</source>
        <translation>采样率(&amp;R)</translation>
    </message>
    <message>
        <source>Channels, polarities and the rate apply to every file.</source>
        <translation>通道、极性和采样率适用于所有文件。</translation>
    </message>
    <message>
        <source>Add a folder or files of recordings to train on.</source>
        <translation>请添加用于训练的记录文件或文件夹。</translation>
    </message>
    <message>
        <source>Choose where to save the model.</source>
        <translation>请选择模型的保存位置。</translation>
    </message>
    <message>
        <source>%1 needs its weights. Choose their file under Encoders, or get them with Tools &gt; Downloads.</source>
        <translation>%1 需要权重。请在“编码器”下选择权重文件，或通过“工具 &gt; 下载”获取。</translation>
    </message>
    <message>
        <source>%1 exists. It is replaced only if training succeeds.</source>
        <translation>%1 已存在。只有训练成功后才会将其替换。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Training of this model was interrupted. With the same data and settings it can go on from where it was.</source>
        <translation>此模型的训练曾被中断。使用相同的数据和设置，即可从中断处继续。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Held-&amp;out subjects</source>
        <translation>留出受试者(&amp;O)</translation>
    </message>
    <message>
        <source>Rhythm (recommended)</source>
        <translation>心律（rhythm，推荐）</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>匹配（matched）</translation>
    </message>
    <message>
        <source>Rhythm looks a pulse up by the rhythm around it, so its candidates show fibrillation and ectopic beats. Matched looks it up by its shape. Paper is the method as published; its pseudo-ECG is poorer on small cohorts.</source>
        <translation>“心律”方案按脉搏前后的节律检索，因此候选能显示房颤和异位搏动。“匹配”方案按脉搏形状检索。“论文”方案即发表的原方法，在小规模队列上生成的伪心电图较差。</translation>
    </message>
    <message>
        <source>How many kinds of pulse the model tells apart. Automatic follows the number of subjects and heartbeats, up to 4096.</source>
        <translation>模型区分多少种脉搏。选“自动”时取决于受试者和心搏的数量，最多 4096。</translation>
    </message>
    <message>
        <source>Passes over the data. Automatic is %1 for Rhythm, %2 for Matched and %3 for Paper.</source>
        <translation>遍历数据的次数。选“自动”时，心律方案为 %1，匹配方案为 %2，论文方案为 %3。</translation>
    </message>
    <message>
        <source>The file that you exported</source>
        <translation>您导出的文件</translation>
    </message>
    <message>
        <source>Choose the TorchScript file under Encoders.</source>
        <translation>请在“编码器”下选择 TorchScript 文件。</translation>
    </message>
</context>
<context>
    <name>p2evq::VerdictBar</name>
    <message>
        <source>Verdict target</source>
        <translation>判定对象</translation>
    </message>
    <message>
        <source>Verdicts and notes go to the candidate while its list has the focus, and otherwise to the code</source>
        <translation>焦点在候选列表时，判定和备注作用于候选，否则作用于码字</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Mark as good</source>
        <translation>标为良好</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Mark as doubtful</source>
        <translation>标为存疑</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Exclude from retrieval</source>
        <translation>从检索中排除</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Clear the verdict</source>
        <translation>清除判定</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Edit the note…</source>
        <translation>编辑备注…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>p2evq::WorklistView</name>
    <message>
        <source>Name, subject or note</source>
        <translation>名称、受试者或备注</translation>
    </message>
    <message>
        <source>Filter the recordings</source>
        <translation>筛选记录</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>全部记录</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>未审阅</translation>
    </message>
    <message>
        <source>✓ Seen</source>
        <translation>✓ 已看</translation>
    </message>
    <message>
        <source>⚑ Flagged</source>
        <translation>⚑ 已标记</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>有备注</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>By the marked column</source>
        <translation>按所标的列</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>显示(&amp;S)</translation>
    </message>
    <message>
        <source>Or&amp;der</source>
        <translation>排序(&amp;D)</translation>
    </message>
    <message>
        <source>Recordings of the study</source>
        <translation>研究中的记录</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>%1 candidates first</source>
        <translation>“%1”候选多者在前</translation>
    </message>
    <message>
        <source>Farthest from the model first</source>
        <translation>最远离模型者在前</translation>
    </message>
    <message>
        <source>Worst match with the true ECG first</source>
        <translation>与实测心电图最不符者在前</translation>
    </message>
    <message>
        <source>Least usable first</source>
        <translation>可用比例最低者在前</translation>
    </message>
    <message>
        <source>Flagged first</source>
        <translation>已标记者在前</translation>
    </message>
    <message>
        <source>Open a model to fill in the table.</source>
        <translation>请打开模型以填充表格。</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>显示 %1 条，共 %2 条</translation>
    </message>
    <message>
        <source>%1 to analyse</source>
        <translation>%1 条待分析</translation>
    </message>
    <message>
        <source>%1 unreadable</source>
        <translation>%1 条无法读取</translation>
    </message>
    <message>
        <source>%1 seen</source>
        <translation>%1 条已看</translation>
    </message>
    <message>
        <source>%1 flagged</source>
        <translation>%1 条已标记</translation>
    </message>
</context>
<context>
    <name>p2evq::Workspace</name>
    <message>
        <source>Building the simulated demo model</source>
        <translation>正在构建模拟演示模型</translation>
    </message>
    <message>
        <source>Open the simulated &amp;demo</source>
        <translation>打开模拟演示(&amp;D)</translation>
    </message>
    <message>
        <source>Open the simulated demo</source>
        <translation>打开模拟演示</translation>
    </message>
    <message>
        <source>Look around with no data of your own.</source>
        <translation>无需自备数据即可体验。</translation>
    </message>
    <message>
        <source>&amp;Train a model…</source>
        <translation>训练模型(&amp;T)…</translation>
    </message>
    <message>
        <source>Train a model…</source>
        <translation>训练模型…</translation>
    </message>
    <message>
        <source>From your own recordings of PPG with ECG.</source>
        <translation>使用您自己的 PPG 与 ECG 同步记录。</translation>
    </message>
    <message>
        <source>%1 is trained. Codes: %2. Heartbeats: %3. Subjects: %4. Files skipped: %5.</source>
        <translation>%1 已训练完成。码字：%2。心搏：%3。受试者：%4。跳过的文件：%5。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>稍后</translation>
    </message>
    <message>
        <source>Training %1</source>
        <translation>正在训练 %1</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>The model %1 is open.</source>
        <translation>已打开模型 %1。</translation>
    </message>
    <message>
        <source>Open recording</source>
        <translation>打开记录</translation>
    </message>
    <message>
        <source>Recordings (%1);;All files (*)</source>
        <translation>记录 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Open model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>Models (*.h5);;All files (*)</source>
        <translation>模型 (*.h5);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
</TS>
