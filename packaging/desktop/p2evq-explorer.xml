<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-p2evq-model">
    <comment>P2E-VQ model</comment>
    <comment xml:lang="de">P2E-VQ-Modell</comment>
    <comment xml:lang="zh_CN">P2E-VQ 模型</comment>
    <sub-class-of type="application/x-hdf"/>
    <!-- The ending is shared with all HDF5 files, so the content decides. -->
    <glob pattern="*.h5"/>
    <magic priority="80">
      <match type="string" offset="0" value="\211HDF">
        <match type="string" offset="8:1024" value="p2evq-model"/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-p2evq-case">
    <comment>P2E-VQ case</comment>
    <comment xml:lang="de">P2E-VQ-Fall</comment>
    <comment xml:lang="zh_CN">P2E-VQ 病例</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.p2case"/>
  </mime-type>
</mime-info>
